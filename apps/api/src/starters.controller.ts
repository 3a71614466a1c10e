import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { notFound, ROLES } from '#accounts';
import { type DesignPackage, PACKAGE_FORMAT, TABLES } from '#design-package';
import { type ShipOutline, writeWorkbookFor } from '#keelmark/template';
import { Library } from '#rule-engine';
import { exampleNames, readExample } from './examples.js';
import { sendBytes, XLSX } from './http/downloads.js';
import { Endpoint } from './http/endpoint.js';
import { LangQuery, type List, listOf } from './http/paging.js';

const choiceOf = (column: keyof ShipOutline): z.ZodOptional<z.ZodType<string>> =>
  z.enum(TABLES.ship.columns[column].choices as string[]).optional();

const TemplateQuery = LangQuery.extend({
  type: choiceOf('type'),
  rules: choiceOf('hullRules'),
  containment: choiceOf('containment').describe('Only for a gas carrier.'),
});
const ExampleQuery = LangQuery.extend({ format: z.enum(['json', 'xlsx']).default('json') });
export const Example = z.object({ name: z.string(), shipName: z.string(), type: z.string(), contractDate: z.string() });

/** What a yard starts from. */
@ApiTags('Templates and examples')
@Controller()
export class StartersController {
  constructor(private readonly library: Library) {}

  @Get('template.xlsx')
  @Endpoint({ summary: 'A workbook to fill in, with the sheets for one kind of ship', access: ROLES, returns: XLSX })
  async template(
    @Query({ schema: TemplateQuery }) { lang, type, rules, containment }: z.infer<typeof TemplateQuery>,
    @Res() response: Response,
  ): Promise<void> {
    const ship = { type, hullRules: rules, containment: type === 'gas-carrier' ? containment : undefined };
    const bytes = await writeWorkbookFor({ format: PACKAGE_FORMAT, ship: ship as ShipOutline }, this.library, { lang });
    sendBytes(response, `keelmark-${type ?? 'template'}.xlsx`, XLSX, bytes);
  }

  @Get('examples')
  @Endpoint({ summary: 'The example ships', access: ROLES, returns: listOf(Example) })
  async examples(): Promise<List<z.infer<typeof Example>>> {
    const items = (await exampleNames()).map(async (name) => {
      const { ship } = designOf(await readExample(name));
      return { name, shipName: ship.name, type: ship.type, contractDate: ship.contractDate };
    });
    return { items: await Promise.all(items), nextCursor: null };
  }

  @Get('examples/:example')
  @Endpoint({ summary: 'An example package, as JSON or a workbook', access: ROLES, returns: '*/*' })
  async example(
    @Param('example') name: string,
    @Query({ schema: ExampleQuery }) { lang, format }: z.infer<typeof ExampleQuery>,
    @Res() response: Response,
  ): Promise<void> {
    if (!(await exampleNames()).includes(name)) throw notFound('example');
    const json = await readExample(name);
    if (format === 'json') sendBytes(response, `${name}.json`, 'application/json', json);
    else sendBytes(response, `${name}.xlsx`, XLSX, await writeWorkbookFor(designOf(json), this.library, { lang }));
  }
}

function designOf(json: Buffer): DesignPackage {
  return JSON.parse(json.toString()) as DesignPackage;
}
