import { Navigation } from '../../localization/routing/navigation.ts';
import { useService } from '../services.tsx';

export const useNavigation = (): Navigation => useService(Navigation);
