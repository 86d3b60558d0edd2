import { Component, lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { useStrings } from '../i18n/index.ts';
import { useLab } from '../service/live.ts';
import { Button, Callout, Screen, Spinner } from '../ui/index.ts';
import { useRoute } from './router.ts';

const DesignChecks = lazy(async () => ({
  default: (await import('../design-checks/DesignChecksScreen.tsx')).DesignChecksScreen,
}));
const Import = lazy(async () => ({ default: (await import('../import/ImportScreen.tsx')).ImportScreen }));
const Rigs = lazy(async () => ({ default: (await import('../rig-setup/RigsScreen.tsx')).RigsScreen }));
const Integrations = lazy(async () => ({
  default: (await import('../settings/integrations/IntegrationsPanel.tsx')).IntegrationsPanel,
}));
const Analysis = lazy(async () => ({ default: (await import('../analysis/AnalysisPanel.tsx')).AnalysisPanel }));
const Export = lazy(async () => ({ default: (await import('../export/ExportMenu.tsx')).ExportMenu }));

function screenAt([section, id]: string[]): ReactNode {
  switch (section) {
    case 'campaigns':
      return (
        id && (
          <Screen title={id} actions={<Export campaignId={id} />}>
            <Analysis campaignId={id} />
          </Screen>
        )
      );
    case 'design':
      return <DesignChecks />;
    case 'import':
      return <Import />;
    case 'rigs':
      return <Rigs />;
    case 'settings':
      return (
        <Screen title="Settings" narrow>
          <Integrations />
        </Screen>
      );
    default:
      return null;
  }
}

/** Keeps a failure in one screen from taking the top bar, and Stop, with it. */
class Boundary extends Component<{ fallback: ReactNode; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  override render() {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

export function CurrentScreen() {
  const { shell } = useStrings();
  const { segments } = useRoute();
  const isStale = useLab().staleSinceMs !== null;
  const main = useRef<HTMLElement>(null);
  const path = segments.join('/');

  // biome-ignore lint/correctness/useExhaustiveDependencies: each new screen starts at its top, for eyes and keyboard
  useEffect(() => {
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [path]);

  const crashed = (
    <Screen title={shell.crashed} narrow>
      <Callout tone="warning" actions={<Button onClick={() => location.reload()}>{shell.reload}</Button>}>
        {shell.crashedAdvice}
      </Callout>
    </Screen>
  );
  return (
    <main ref={main} tabIndex={-1} className={isStale ? 'stale' : undefined}>
      <Boundary key={path} fallback={crashed}>
        <Suspense fallback={<Spinner />}>
          {screenAt(segments) ?? <Screen title={shell.notFound}>{null}</Screen>}
        </Suspense>
      </Boundary>
    </main>
  );
}
