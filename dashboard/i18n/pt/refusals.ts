import type { NoticeTexts } from '../notice-texts.ts';

const ROLES: Record<string, string> = { viewer: 'observador', operator: 'operador', admin: 'administrador' };

const RIG_REASONS: Record<string, string> = {
  guard: 'a proteção está aberta',
  'emergency-stop': 'a parada de emergência está acionada',
  'switch-wiring': 'a chave de fratura tem um defeito de ligação',
  fracture: 'a chave de fratura está acionada',
  'load-cell': 'a célula de carga não responde',
};

export const refusals: NoticeTexts = {
  unreachable: () => 'O serviço não respondeu. Nada é reenviado sozinho: confira o estado e tente de novo.',
  unexpected: (v) => `Algo deu errado nesta página: ${v.problem}`,
  'invalid-input': (v) => `O valor de “${v.field}” não foi aceito (${v.problem}).`,
  'not-found': () => 'Este item não existe. Pode ter sido excluído.',
  'stale-revision': () => 'O ensaio mudou desde que você o viu. Confira o estado atual e tente de novo.',
  'wrong-state': () => 'Isso não é possível no estado atual do ensaio.',
  'rig-busy': (v) => `A máquina está ocupada com o corpo de prova ${v.label}. Encerre esse ensaio primeiro.`,
  'rig-offline': () => 'A máquina está sem contato. Confira o cabo e a alimentação.',
  'rig-refused': (v) => `A máquina recusou o comando: ${RIG_REASONS[String(v.reason)] ?? v.reason}.`,
  'no-answer': () => 'A máquina não confirmou o comando, mas pode tê-lo executado. Olhe a máquina antes de repetir.',
  'stop-undelivered': () => 'A ordem de parada não chegou à máquina. Use a parada de emergência.',
  'motor-on': () => 'O motor está ligado. Pare-o primeiro.',
  'stress-out-of-range': (v, format) =>
    `Esta máquina não alcança essa tensão neste diâmetro. Ela vai de ${format.stress(v.minMPa)} a ${format.stress(v.maxMPa)}.`,
  'load-not-possible': () => 'Esta máquina não aceita essa carga. Confira as anilhas e a carga máxima.',
  'load-mismatch': (v, format) =>
    `A célula de carga lê ${format.force(v.measuredN)} onde deveria haver ${format.force(v.expectedN)}. Confira as anilhas e depois a calibração.`,
  'simulated-mix': () => 'Dados simulados e medidos nunca ficam na mesma campanha. Use outra campanha.',
  'rig-changed': () => 'A configuração da máquina mudou desde que este ensaio foi preparado. Prepare-o de novo.',
  'foreign-test': () => 'A máquina guarda um ensaio que este computador não conhece. Confira-a antes de iniciar outro.',
  'not-a-runout': (v, format) =>
    `Com ${format.cycles(v.cycles)} ciclos, o ensaio não atingiu o limite de ${format.cycles(v.runoutCycles)}. Use “Encerrado antes”.`,
  'no-cycles': () => 'Nenhum ciclo foi contado, então este ensaio só pode ser encerrado como inválido.',
  'in-use': () => 'Este item está em uso ou guarda resultados, e não pode ser excluído.',
  'storage-failed': () => 'Não foi possível gravar no disco. Libere espaço e tente de novo.',
  'sign-in-required': () => 'Entre com sua conta para continuar.',
  'wrong-password': () => 'Nome ou senha incorretos.',
  'too-many-attempts': () => 'Tentativas demais. Aguarde alguns minutos.',
  forbidden: (v) => `Isso exige o papel de ${ROLES[String(v.role)] ?? v.role}.`,
  'token-cannot-start': () => 'Um token de API não pode ligar um motor real.',
  'bad-setup-link': () => 'Este link já foi usado ou expirou. Use o que o serviço mostrou ao iniciar.',
  'name-taken': () => 'Este nome já está em uso.',
  'last-admin': () => 'É preciso manter pelo menos um administrador.',
  'too-large': () => 'O arquivo ou o texto é grande demais.',
  'too-many-requests': () => 'Pedidos demais em pouco tempo. Aguarde um minuto.',
  'port-missing': () => 'A porta serial não foi encontrada. Confira o cabo USB e a alimentação da placa.',
  'port-busy': () => 'Outro programa está usando a porta serial. Feche-o.',
  'port-denied': () => 'Sem permissão para abrir a porta serial. No Linux, inclua o usuário no grupo dialout.',
  'port-closed': () => 'A porta serial foi fechada. Confira o cabo USB.',
  silent: () => 'A máquina não envia nada. Confira a alimentação, o cabo e a taxa de transmissão.',
  'wrong-board': () => 'A placa nesta porta é de outra máquina.',
  'wrong-protocol': () => 'A placa fala outra versão do protocolo. Grave o firmware desta versão.',
  'bad-pattern': () => 'Um padrão de leitura desta máquina é inválido ou lento demais. Corrija-o na configuração.',
};
