import { serve } from '../process/serve.js';
import { format, resolveConfig } from './library.js';

serve({ format, resolveConfig });
