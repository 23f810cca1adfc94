import { type PlayOptions, wantsTui } from '../play.ts';
import { withServices } from '../services.ts';

export function run(options: PlayOptions): Promise<void> {
  return withServices(options, async (services) => {
    if (!wantsTui(options)) return (await import('../plain/menu.ts')).menuInLines(services, options);
    const [{ runTui }, { HomeScreen }] = await Promise.all([
      import('../../ui/index.ts'),
      import('../../ui/screens/home.ts'),
    ]);
    return runTui(services, services.notices, (host) => new HomeScreen(host));
  });
}
