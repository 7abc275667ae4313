import { Eye, Sparkles, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePage } from '../page/store';
import { QuietButton } from '../ui/button';
import { cancelWork } from '../workspace/store';
import { askModel, showRequests, useModel, type Question } from './store';

export function AskButtons({ label, about, id }: { label: string } & Omit<Question, 'page'>): ReactElement {
  const page = usePage((state) => state.detail?.summary.id ?? '');
  const busy = useModel(({ asking }) => asking.includes(id));
  const question = { page, about, id };
  return (
    <>
      <QuietButton
        label={label}
        title="Ask your model"
        icon={Sparkles}
        busy={busy}
        onClick={() => askModel(question)}
      />
      {busy ? (
        <QuietButton label="Stop the model" icon={X} iconOnly onClick={() => cancelWork('model')} />
      ) : (
        <QuietButton label="Show what would be sent" icon={Eye} iconOnly onClick={() => showRequests(question)} />
      )}
    </>
  );
}
