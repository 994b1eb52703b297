import { useCulture, useLocalizer } from 'patois';
import { BookingForm } from '../formats/booking-form.tsx';
import { Comparison } from '../formats/comparison.tsx';
import { FormatPicker } from '../formats/format-picker.tsx';
import { MessageSamples } from '../formats/message-samples.tsx';
import '../formats/formats.css';

function Overview({ culture }: { culture: string }) {
  return (
    <div class="card">
      <FormatPicker culture={culture} />
      <Comparison culture={culture} />
    </div>
  );
}

export default function Formats() {
  const t = useLocalizer('Formats');
  const { format } = useCulture();
  return (
    <>
      <h1>{t('title')}</h1>
      <p class="lead">{t('lead')}</p>
      <Overview culture={format.value} />
      <div class="band columns">
        <BookingForm />
        <MessageSamples />
      </div>
    </>
  );
}
