import { useFormat, useStrings } from '../i18n/index.ts';
import { useLab } from '../service/live.ts';
import { useStore } from '../service/store.ts';
import { Button, Callout, LinkButton } from '../ui/index.ts';
import { dismiss, shownMessages } from './messages.ts';

/** What must be seen on any screen: conditions under the top bar, and events in a corner. */
export function Banners() {
  const { shell } = useStrings();
  const format = useFormat();
  const { staleSinceMs, health } = useLab();
  const messages = useStore(shownMessages);
  return (
    <>
      <div className="banners">
        {staleSinceMs !== null && (
          <Callout tone="danger" title={shell.staleTitle}>
            {shell.stale(format.timeOfDay(staleSinceMs))}
          </Callout>
        )}
        {health?.storageProblem && (
          <Callout tone="danger" title={shell.storageTitle}>
            {shell.storage(health.storageProblem)}
          </Callout>
        )}
      </div>
      <div className="messages" role="log">
        {messages.map(({ topic, tone, title, text, href }) => (
          <Callout
            key={topic}
            {...{ tone, title }}
            actions={
              <>
                {href && (
                  <LinkButton href={href} onClick={() => dismiss(topic)}>
                    {shell.open}
                  </LinkButton>
                )}
                <Button variant="quiet" aria-label={shell.dismiss} onClick={() => dismiss(topic)}>
                  ✕
                </Button>
              </>
            }
          >
            {text}
          </Callout>
        ))}
      </div>
    </>
  );
}
