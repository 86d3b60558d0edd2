import type { PlanNoticeCode } from '../../../server/fatigue/plan/notices.ts';
import type { PredictionNoticeCode } from '../../../server/fatigue/predict/notices.ts';
import type { VersusNoticeCode } from '../../../server/fatigue/versus/notices.ts';

export const prediction: Record<PredictionNoticeCode, string> = {
  'size-out-of-range':
    'A fórmula de tamanho vale de {minMm} a {maxMm}, e o diâmetro efetivo de {diameterMm} está fora dessa faixa. Confira o fator de tamanho ou informe o seu.',
  'temperature-out-of-range':
    '{temperatureC} está fora da faixa do fator de temperatura, que termina em {limitC}. Informe o seu fator, de ensaios nessa temperatura.',
  'hardness-out-of-range':
    'A resistência à tração é estimada pela dureza entre {minHB} e {maxHB} HB, e {hardnessHB} HB está fora dessa faixa. Use um ensaio de tração.',
  'neuber-out-of-range':
    'A constante de Neuber vale de {minMPa} a {maxMPa}, e a resistência de {ultimateMPa} está fora dessa faixa; foi usado o extremo mais próximo. Informe q, se souber.',
  'shoulder-out-of-range':
    'A fórmula do ressalto vale para degraus de 0,1 a 20 raios, e {ratio} está fora dessa faixa, então Kt é só aproximado. Informe um Kt de outra fonte.',
  'shoulder-impossible':
    'O diâmetro maior do ressalto, {largeDiameterMm}, não é maior que o da seção, {diameterMm}. Corrija um deles.',
  'full-notch-sensitivity':
    'A sensibilidade ao entalhe não pode ser estimada aqui, então Kf = Kt, a favor da segurança. Informe q.',
  'above-tensile-strength':
    'A tensão de pico de {peakMPa} alcança ou supera a resistência à tração de {ultimateMPa}: espere ruptura no primeiro carregamento, e não fadiga. Confira a carga e as unidades.',
  'notch-above-tensile-strength':
    'A tensão elástica no entalhe, {peakMPa}, supera a resistência à tração de {ultimateMPa}. O método tensão-vida não é confiável aqui.',
  'mean-beyond-criterion':
    'A tensão média de {meanMPa} está fora da faixa: este critério não admite amplitude a partir de {limitMPa}. Reduza a tensão média.',
  'under-1000-cycles':
    'A vida é menor que 1.000 ciclos, fora da faixa do método tensão-vida: {amplitudeMPa} supera a resistência de {strengthMPa} nessa vida. Reduza a tensão ou use o método deformação-vida.',
  'first-cycle-yield':
    'Há escoamento no primeiro ciclo: o pico de {peakMPa} supera o limite de escoamento de {yieldMPa}. A partir daí, as tensões elásticas são maiores que as reais.',
  'yield-unchecked':
    'O escoamento no primeiro ciclo não foi verificado para o pico de {peakMPa}. Informe o limite de escoamento.',
  'curve-not-falling':
    'O limite de fadiga de {enduranceLimitMPa} não é menor que a resistência a 1.000 ciclos, {strengthMPa}. Confira os fatores e as resistências.',
  'steel-rule-does-not-apply':
    'A regra dos aços não vale para este metal, que não tem limite de fadiga. Informe as resistências em duas vidas.',
  'own-curve':
    'A regra dos aços não se aplica: a vida vem dos dois pontos do material, sem limite de fadiga. Só a confiabilidade e os fatores informados os modificam.',
  'own-curve-extrapolated': 'A vida está fora da faixa dos dois pontos, de {fromCycles} a {toCycles} ciclos.',
  'torsion-as-tension':
    'Em torção, este método mantém os valores de tração para vidas curtas e tensão média, o que superestima a resistência ao cisalhamento. Compare com o método de Norton.',
  'limit-given': 'O limite de fadiga é usado como informado: nenhum fator modificador é aplicado.',
  'limit-measured':
    'A resistência à fadiga é a medida, {stressMPa} ({source}), e não uma estimativa pela resistência à tração. Superfície e tamanho valem em relação aos corpos de prova; temperatura, confiabilidade e outros fatores valem por inteiro.',
  'strength-at-life':
    'Os ensaios não mostram limite de fadiga. Esta é a resistência a {cycles} ciclos, e o coeficiente de segurança só vale para essa vida.',
  'no-solution':
    'Nenhum valor até {limit} dá um coeficiente de segurança de {safetyFactor}. Reduza as cargas ou os fatores de entalhe, ou mude a seção.',
  'any-value-suffices': 'Até {limit} dá um coeficiente acima de {safetyFactor}. Confira as cargas e as unidades.',
  'fatigue-unsafe': 'O coeficiente de segurança é {safetyFactor}, menor que 1: espere falha por fadiga.',
  'yield-governs':
    'O escoamento governa: seu coeficiente de {yieldSafetyFactor} é menor que o de fadiga, {safetyFactor}.',
  'ultimate-below-yield':
    'A resistência à tração de {ultimateMPa} é menor que o limite de escoamento informado, {yieldMPa}. Confira o limite de escoamento.',
  'gear-cycles-out-of-range':
    'Os fatores de vida valem de 1.000 a 10¹⁰ ciclos, e {cycles} está fora dessa faixa. Tome as resistências como aproximadas.',
  'gear-reliability-stepped': 'KR é tabelado para 90, 99, 99,9 e 99,99 %; foi usado o valor de {usedPercent} %.',
  'gear-reliability-out-of-range':
    'Esta confiabilidade está fora da faixa de KR, que termina em 99,99 %; as resistências só valem para 99,99 %.',
  'gear-steel-only': 'Os fatores de vida e de temperatura são para aços. Para este material, são só uma orientação.',
  'gear-hardness-out-of-range':
    'Uma coroa de {gearHB} HB está fora da faixa da fórmula de razão de dureza, que termina em 450 HB, então CH = 1.',
  'gear-hardness-incomplete': 'CH foi tomado como 1: ele precisa das durezas da coroa e do pinhão e da relação.',
  'gear-pinion-hard':
    'Um pinhão de {pinionHB} HB passa de 48 HRC, fora da faixa da fórmula de têmpera total usada para CH. Informe sua rugosidade.',
  'gear-overloaded': 'A tensão atuante de {stressMPa} supera a resistência de {strengthMPa}.',
  'bearing-overloaded':
    'A carga de {loadN} supera a capacidade dinâmica de {ratingN}, fora da faixa da fórmula de vida. Confira a capacidade estática ou escolha um rolamento maior.',
};

const RATIO = 'As vidas são {ratio} vezes a previsão (intervalo de {percent} %: {lower} a {upper});';

export const versus: Record<VersusNoticeCode, string> = {
  'versus-conservative': `${RATIO} a previsão é conservadora.`,
  'versus-conservative-above-limit': `${RATIO} a previsão é conservadora em tensões altas, mas não abaixo do seu limite de fadiga, onde houve rupturas.`,
  'versus-unconservative': `${RATIO} a previsão não é conservadora.`,
  'versus-agrees': `${RATIO} os dados não mostram que a previsão seja alta ou baixa.`,
  'versus-no-interval': 'As vidas são cerca de {ratio} vezes a previsão; faltam rupturas para dar um intervalo.',
  'versus-at-least':
    'As vidas são pelo menos {ratio} vezes a previsão; nenhum corpo de prova com vida prevista finita rompeu.',
  'versus-only-below-limit':
    'Houve rupturas onde a vida prevista era infinita ({count} de {of}); a previsão não é conservadora.',
  'versus-nothing': 'Nenhum corpo de prova tem ainda um resultado e uma vida prevista finita.',
  'versus-broke-below-limit':
    'Houve rupturas onde a vida prevista era infinita ({count} de {of}, a partir de {stressMPa}). Elas não têm razão e ficam fora da razão de vidas.',
  'versus-not-predicted': 'Corpos de prova fora da faixa do método, ou sem vida registrada, não têm razão ({count}).',
  'versus-trend':
    'A razão muda com a tensão, de cerca de {lowRatio} em {lowMPa} a {highRatio} em {highMPa}: as inclinações diferem, e uma razão única é só uma média.',
  'versus-settings-changed':
    'Alguns ensaios ({count}) guardam uma previsão anterior à alteração da campanha; a curva prevista usa os ajustes atuais.',
  'versus-not-median':
    'A previsão é para uma confiabilidade de {percent} %, então as vidas medianas devem superá-la. Use 50 % para avaliar o método em si.',
  'strength-versus-prediction':
    'A resistência à fadiga medida, {measuredMPa}, é {ratio} vezes a prevista, {predictedMPa}.',
  'kf-measured': 'O Kf medido é {kf}, de {lower} a {upper}.',
  'kf-no-interval': 'O Kf medido é cerca de {kf}; os dados não dão um intervalo.',
  'kf-below-one':
    'A campanha com entalhe é a mais resistente (razão de {kf}). Confira se as duas campanhas não estão trocadas.',
  'kf-unknown':
    'Kf precisa de uma resistência à fadiga das duas campanhas: um limite de fadiga em cada uma, ou uma vida longa ensaiada em ambas.',
};

export const plan: Record<PlanNoticeCode, string> = {
  'next-level': 'Repetição {repeat} de {repeats} no nível planejado de {levelMPa}.',
  'next-staircase-start': 'A escada começa em {levelMPa}.',
  'next-step-down': 'O último corpo de prova rompeu em {lastMPa}; desça um degrau.',
  'next-step-up': 'O último corpo de prova chegou ao limite de ciclos em {lastMPa}; suba um degrau.',
  'next-first': 'Um primeiro corpo de prova, numa tensão com vida prevista de cerca de {cycles} ciclos.',
  'next-first-guess': 'Um primeiro corpo de prova a 60 % da resistência à tração, pois a vida não pode ser prevista.',
  'next-higher': 'A curva precisa de mais rupturas; vá acima de {lastMPa}.',
  'next-lower': 'Nenhum chegou ainda ao limite de ciclos; vá abaixo de {lastMPa}.',
  'next-between': 'O limite de fadiga parece estar entre {runoutMPa} e {fractureMPa}.',
  'next-repeat': 'O nível de {levelMPa} é o que tem menos resultados; uma repetição mostra a sua dispersão.',
  'plan-complete': 'O plano está completo, com {specimens} corpos de prova. Esta proposta vai além dele.',
  'staircase-waiting':
    'Um corpo de prova da escada ainda não tem resultado confirmado, e esse resultado decide o próximo nível. Aguarde-o.',
  'staircase-at-bottom': 'A escada não pode descer abaixo de {levelMPa}. Use um degrau menor.',
  'plates-too-coarse':
    'As anilhas são grosseiras demais para um degrau de {stepMPa}: o mais próximo de {levelMPa} é {stressMPa}. Acrescente uma massa pesada em balança ou anilhas menores, ou aumente o degrau.',
  'level-out-of-reach':
    'Esta máquina não alcança {levelMPa} neste diâmetro. Use outro diâmetro ou outra máquina, ou mude o nível.',
  'level-above-yield':
    'Em {levelMPa} a superfície passa do limite de escoamento de {yieldMPa}. O corpo de prova pode aquecer, e a tensão real fica abaixo da nominal.',
  'plan-from-tensile-strength':
    'A vida deste material não pode ser prevista, então os níveis são só frações da resistência à tração.',
};
