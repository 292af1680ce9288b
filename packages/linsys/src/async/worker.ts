// The program of a worker of linsys/async.
import { perform } from "./jobs.ts";
import { serve } from "./serve.ts";

serve(perform);
