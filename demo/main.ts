import 'motif-clustering/element';
import { configure } from 'motif-clustering';
import { enableExporting } from './exporting.js';
import { enableOpening } from './opening.js';
import { enableSharing } from './sharing.js';
import { Stage } from './stage.js';
import { start } from './starting.js';

configure({ workerUrl: 'worker.js' });

const stage = new Stage();
enableOpening(stage);
enableExporting(stage);
enableSharing(stage);
void start(stage);
