import type { lab as en } from '../en/lab.ts';

export const lab: typeof en = {
  states: {
    prepared: 'Preparado',
    armed: 'Armado',
    running: 'Em ensaio',
    paused: 'Pausado',
    interrupted: 'Interrompido',
  },
  openRun: 'Abrir ensaio',
  idle: 'Livre',
  unconfirmed: 'Fratura a confirmar',
  outOfContact: 'Sem contato',
  cyclesLastKnown: 'ciclos no último contato',
  upToMore: (cycles) => `e até ${cycles} não contados`,
  predictedLife: 'Vida prevista',
  expectedEnd: 'Término previsto',
  endsIn: {
    predicted: (time) => `vida prevista em ${time}`,
    runout: (time) => `run-out em ${time}`,
  },
  ended: 'Término',
  momentNotVerified: 'Momento não verificado',
  stopAtMachine: 'Só para na máquina',
  confirmAndContinue: 'Confirmar e continuar',
  noSpecimen: 'Nenhum corpo de prova foi ensaiado aqui.',
  chooseCampaign: 'Escolher uma campanha',
  recentCampaigns: 'Campanhas recentes',
  allCampaigns: 'Todas as campanhas',
  welcome: {
    title: 'Do corpo de prova à curva S-N',
    lead: 'O rotabend comanda suas máquinas de flexão rotativa, registra cada vida e compara a curva com a prevista. Veja tudo no simulador embutido, em menos de um minuto.',
    forViewers:
      'Nada foi ensaiado aqui ainda. Máquinas e resultados aparecem assim que um operador iniciar uma campanha.',
    playSample: 'Ver uma campanha de exemplo',
    campaign: {
      title: 'Ensaie um material',
      text: 'Uma campanha reúne os corpos de prova de um material e condição, e gera uma curva.',
      action: 'Nova campanha',
    },
    rig: {
      title: 'Conecte uma máquina',
      text: 'Com um Arduino, uma que já envia suas leituras ou uma com contador mecânico.',
      action: 'Configurar uma máquina',
    },
    importing: {
      title: 'Traga resultados anteriores',
      text: 'Ajuste uma curva a uma planilha ou arquivo CSV, do jeito que foi salvo.',
      action: 'Importar resultados',
    },
  },
};
