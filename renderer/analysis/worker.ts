import { expose } from 'comlink';
import * as analyses from './analyses';

expose({ ...analyses });
postMessage('ready');
