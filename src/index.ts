export { ClientOnly } from './components/client-only.tsx';
export { CultureScope, type CultureScopeProps } from './components/cultures/culture-scope.tsx';
export { CultureSelector, type CultureSelectorProps } from './components/cultures/culture-selector.tsx';
export { RelativeTime, type RelativeTimeProps } from './components/cultures/relative-time.tsx';
export { useCulture } from './components/cultures/use-culture.ts';
export { useFormats } from './components/cultures/use-formats.ts';
export { ErrorBoundary, type ErrorBoundaryProps } from './components/errors/error-boundary.tsx';
export { Checkbox, type CheckboxProps } from './components/forms/checkbox.tsx';
export type { Choice } from './components/forms/choice.ts';
export { DateInput, type DateInputProps } from './components/forms/date-input.tsx';
export { Field, type FieldInput, type FieldProps } from './components/forms/field.tsx';
export { FieldSet, type FieldSetProps } from './components/forms/field-set.tsx';
export { Form, type FormProps } from './components/forms/form.tsx';
export { FormSummary, type FormSummaryProps } from './components/forms/form-summary.tsx';
export type {
  FieldMessage,
  FormField,
  FormList,
  FormOptions,
  FormProblem,
  FormRow,
  FormState,
} from './components/forms/form-types.ts';
export { NumberInput, type NumberInputProps } from './components/forms/number-input.tsx';
export { RadioGroup, type RadioGroupProps } from './components/forms/radio-group.tsx';
export { Select, type SelectProps } from './components/forms/select.tsx';
export {
  TextArea,
  type TextAreaProps,
  TextInput,
  type TextInputProps,
} from './components/forms/text-input.tsx';
export { TimeInput, type TimeInputProps } from './components/forms/time-input.tsx';
export { useForm } from './components/forms/use-form.ts';
export { Localized, useMessage } from './components/messages/localized.tsx';
export type { Tag, Tags } from './components/messages/rich-nodes.ts';
export { useLocalizer } from './components/messages/use-localizer.ts';
export { type RichText, useRichText } from './components/messages/use-rich-text.ts';
export { defineRoutes, type Routes, type RoutingOptions } from './components/routing/define-routes.tsx';
export { Link, type LinkProps } from './components/routing/link.tsx';
export { useNavigationGuard, useUnsavedWork } from './components/routing/use-guards.ts';
export { useNavigation } from './components/routing/use-navigation.ts';
export { ServiceScope, useService } from './components/services.tsx';
export { type AsyncState, useAsync } from './components/use-async.ts';
export { useOwner } from './components/use-owner.ts';
export { usePageTitle } from './components/use-page-title.ts';
export { useHandler, useInterval, useWork } from './components/use-work.ts';
export { createHost } from './host/create-host.ts';
export type { Host, HostOptions } from './host/host-options.ts';
export { useHost } from './host/use-host.ts';
export { cultureName } from './localization/cultures/culture-name.ts';
export { Culture, Http } from './localization/cultures/culture-services.ts';
export { negotiateCulture } from './localization/cultures/negotiate-culture.ts';
export type { CultureOptions, CultureSource } from './localization/cultures/resolve-culture.ts';
export { formatComposite } from './localization/dotnet/format-composite.ts';
export { createFormats, type Formats } from './localization/formats/formats.ts';
export { type Localizer, loadLocalizer } from './localization/messages/localizer.ts';
export { labels, type Message, message } from './localization/messages/message.ts';
export type { MessageOptions } from './localization/messages/message-table.ts';
export type { ResourceName, Resources } from './localization/messages/message-types.ts';
export { parseDate } from './localization/parsing/parse-date.ts';
export { parseNumber } from './localization/parsing/parse-number.ts';
export { customResource, embeddedResource, type Messages } from './localization/resources/code-sources.ts';
export { refreshResource } from './localization/resources/refresh-resource.ts';
export type { ResourceSource } from './localization/resources/resource-store.ts';
export { Navigation } from './localization/routing/navigation.ts';
export { type EntryCheck, layout, type PageProps, type Route, route } from './localization/routing/route.ts';
export type { NavigateOptions } from './localization/routing/router-context.ts';
export { createLane, type Lane } from './runtime/background/lane.ts';
export { type LifecycleEvent, onLifecycle } from './runtime/background/lifecycle.ts';
export { listen, subscribe, watch } from './runtime/background/subscriptions.ts';
export { debounce, delay, startInterval, startTimeout, type Timer } from './runtime/background/timers.ts';
export type { Clock } from './runtime/clock.ts';
export { createDispatcher, type Owner } from './runtime/dispatcher/owner.ts';
export type { LogLevel } from './runtime/host-context.ts';
export type { Guard } from './runtime/navigation/exit.ts';
export { isLocalUrl } from './runtime/navigation/local-url.ts';
export { routePath } from './runtime/navigation/route-pattern.ts';
export type { Platform } from './runtime/platform.ts';
export { Configuration, loadConfiguration } from './runtime/services/configuration.ts';
export { Dispatcher } from './runtime/services/dispatcher.ts';
export { type HostedService, hosted } from './runtime/services/hosted.ts';
export { HttpMiddleware } from './runtime/services/http-client.ts';
export { inject, injectAll } from './runtime/services/inject.ts';
export { Logger } from './runtime/services/logger.ts';
export {
  createToken,
  type Registration,
  scoped,
  singleton,
  type Token,
  transient,
} from './runtime/services/token.ts';
