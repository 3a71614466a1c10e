// Stamps the drawings on standard input with the built library, which Jest cannot load. A refusal gives its reason.
import { buffer } from 'node:stream/consumers';
import { deserialize, serialize } from 'node:v8';
import { stampDrawing, UnstampableError } from '#report';

const { drawings, stamp } = deserialize(await buffer(process.stdin));
const results = [];
for (const drawing of drawings) {
  results.push(
    await stampDrawing(drawing, stamp).catch((error) => {
      if (error instanceof UnstampableError) return error.message;
      throw error;
    }),
  );
}
process.stdout.write(serialize(results));
