import S3rver from 's3rver';
import { listen } from './listen.js';

await listen(() => new S3rver({ directory: process.cwd(), silent: true }).callback());
