// Writes the schema of a design, which editors read, from the codec.
import { writeFileSync } from 'node:fs'
import { Design } from '../../dist/Codec.js'

const schema = Design['~standard'].jsonSchema.input({ target: 'draft-07' })
writeFileSync(new URL('../../docs/design.schema.json', import.meta.url), JSON.stringify(schema))
