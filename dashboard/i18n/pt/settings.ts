import type { settings as en } from '../en/settings.ts';

export const settings: typeof en = {
  thisBrowser: 'Neste navegador',
  language: 'Idioma',
  units: 'Unidades',
  unitSystems: {
    metric: 'MPa, mm, kg',
    imperial: 'ksi, polegada, lb',
  },
  theme: 'Tema',
  themes: {
    system: 'Como o dispositivo',
    light: 'Claro',
    dark: 'Escuro',
  },
  yourName: 'Seu nome',
  yourNameHint: 'Fica no registro junto com o que você faz.',
  alerts: 'Quando um ensaio termina ou uma máquina falha',
  sound: 'Tocar um som',
  notification: 'Mostrar uma notificação do navegador',
  tryAlert: 'Experimentar',
  testText: 'É assim que você será avisado.',
  alertsHint: 'Ambos exigem esta página aberta, e o som exige um clique ou tecla depois de carregá-la.',
  notificationsNeedHttps: 'Os navegadores só permitem notificações por HTTPS ou no próprio computador da bancada.',
  notificationsDenied: 'O navegador bloqueia notificações deste endereço. Permita-as nas configurações do site.',
};
