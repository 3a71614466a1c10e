import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { SigningKey } from '#report/signature/signer';

/** The self-signed key of an issuer that has set none. There is one row at most. */
@Entity('generated_keys')
export class GeneratedKey {
  @PrimaryColumn('integer') id!: number;
  @Column('json') key!: SigningKey;
}
