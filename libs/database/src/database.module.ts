import { type DynamicModule, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Settings } from '#settings';
import { Database } from './connect.js';
import { Signals } from './signals.js';

/** Offers the settings and an open database to every other module. Whoever opened the database closes it. */
@Module({})
export class DatabaseModule {
  static using(database: Database, settings: Settings): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Database, useValue: database },
        { provide: DataSource, useValue: database.source },
        Signals,
      ],
      exports: [Settings, Database, DataSource, Signals],
    };
  }
}
