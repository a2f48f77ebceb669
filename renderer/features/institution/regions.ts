import { systemDefaults } from '../../../shared/model/region';
import type { Option } from '../../ui';

const LOCALES = (
  'ar-AE ar-EG ar-SA bn-BD cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-KE en-NG en-NZ en-PH ' +
  'en-SG en-US en-ZA es-AR es-ES es-MX fi-FI fr-BE fr-CA fr-FR he-IL hi-IN hu-HU id-ID it-IT ja-JP ko-KR ms-MY nb-NO ' +
  'nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sv-SE th-TH tr-TR uk-UA ur-PK vi-VN zh-CN zh-HK zh-TW'
).split(' ');

export function localeOptions(current: string): Option[] {
  const names = new Intl.DisplayNames('en-GB', { type: 'language', languageDisplay: 'standard' });
  return [...new Set([current, systemDefaults().locale, ...LOCALES])]
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export function timeZoneOptions(current: string): Option[] {
  return [...new Set([current, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
    .sort()
    .map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}
