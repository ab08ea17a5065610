<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>cli</name>
    <message>
        <source>With no command, SawDesk opens its window, and JOB in it if one is given.</source>
        <translation>Sem comando, o SawDesk abre sua janela, com o trabalho JOB, se houver.</translation>
    </message>
    <message>
        <source>commands</source>
        <translation>comandos</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>mostra a versão</translation>
    </message>
</context>
<context>
    <name>commands.buck</name>
    <message>
        <source>Name the unit in the heading, or with --unit.</source>
        <translation>Indique a unidade no cabeçalho ou com --unit.</translation>
    </message>
    <message>
        <source>also write the cut list to this PDF</source>
        <translation>gravar também a lista de traçamento neste PDF</translation>
    </message>
    <message>
        <source>also write the cut list to this workbook</source>
        <translation>gravar também a lista de traçamento nesta planilha</translation>
    </message>
    <message>
        <source>cut the stems into the logs that saw best</source>
        <translation>traçar os fustes nas toras que mais rendem</translation>
    </message>
    <message>
        <source>read stems from a table or a harvester’s .hpr file</source>
        <translation>ler fustes de uma tabela ou de um arquivo .hpr de harvester</translation>
    </message>
</context>
<context>
    <name>commands.language</name>
    <message>
        <source>arguments</source>
        <translation>argumentos</translation>
    </message>
    <message>
        <source>error: {cause}</source>
        <translation>erro: {cause}</translation>
    </message>
    <message>
        <source>missing: {arguments}</source>
        <translation>falta: {arguments}</translation>
    </message>
    <message>
        <source>not understood: {arguments}</source>
        <translation>não reconhecido: {arguments}</translation>
    </message>
    <message>
        <source>options</source>
        <translation>opções</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>mostra esta ajuda</translation>
    </message>
    <message>
        <source>usage:</source>
        <translation>uso:</translation>
    </message>
</context>
<context>
    <name>commands.no_screen</name>
    <message>
        <source>The saw sheets are in {file}</source>
        <translation>As fichas de corte estão em {file}</translation>
    </message>
    <message>
        <source>There is no screen for the window, so SawDesk solves {job} here.</source>
        <translation>Não há tela para a janela, então o SawDesk calcula {job} aqui.</translation>
    </message>
</context>
<context>
    <name>commands.output</name>
    <message>
        <source>Could not write {file}: it is the job itself.</source>
        <translation>Não foi possível gravar {file}: é o próprio arquivo do trabalho.</translation>
    </message>
    <message>
        <source>print one JSON object and nothing else</source>
        <translation>imprime um objeto JSON e nada mais</translation>
    </message>
</context>
<context>
    <name>commands.plan</name>
    <message>
        <source>The paper’s model saws fractions of logs, so it has no sheets to write.</source>
        <translation>O modelo do artigo serra frações de tora, por isso não gera fichas.</translation>
    </message>
    <message>
        <source>also write the plan to this workbook</source>
        <translation>grava também o plano nesta pasta de trabalho</translation>
    </message>
    <message>
        <source>also write the summary and the saw sheets to this PDF</source>
        <translation>grava também o resumo e as fichas de corte neste PDF</translation>
    </message>
    <message>
        <source>give the plan with fewest patterns that is within half a percent of the best</source>
        <translation>dá o plano com menos padrões que fica a até meio por cento do melhor</translation>
    </message>
    <message>
        <source>plan which logs to saw, for the order or for margin</source>
        <translation>planeja quais toras serrar, para o pedido ou por margem</translation>
    </message>
    <message>
        <source>solve the paper&apos;s model instead: scenario patterns, exact demand, fractions of logs</source>
        <translation>resolve o modelo do artigo: padrões dos cenários, demanda exata, frações de tora</translation>
    </message>
</context>
<context>
    <name>commands.read_tables</name>
    <message>
        <source>leave out the rows that the sheet hides or filters out</source>
        <translation>deixa de fora as linhas ocultas ou filtradas da planilha</translation>
    </message>
    <message>
        <source>read a piece list from a CSV, TSV, xlsx, xls or ods file</source>
        <translation>lê uma lista de peças de um arquivo CSV, TSV, xlsx, xls ou ods</translation>
    </message>
    <message>
        <source>read log classes from a CSV, TSV, xlsx, xls or ods file</source>
        <translation>lê classes de toras de um arquivo CSV, TSV, xlsx, xls ou ods</translation>
    </message>
    <message>
        <source>read single logs from such a file, or from a harvester’s .hpr file</source>
        <translation>ler toras individuais de um arquivo desses ou de um arquivo .hpr de harvester</translation>
    </message>
</context>
<context>
    <name>commands.simulate</name>
    <message>
        <source>also write the figures and the set-up sheets to this PDF</source>
        <translation>gravar também os números e as fichas de esquema neste PDF</translation>
    </message>
    <message>
        <source>also write the logs and boards to this workbook</source>
        <translation>gravar também as toras e as tábuas nesta planilha</translation>
    </message>
    <message>
        <source>saw the tally’s logs with one set-up for each class</source>
        <translation>serrar as toras do romaneio com um esquema para cada classe</translation>
    </message>
</context>
<context>
    <name>commands.solve</name>
    <message>
        <source>From a quarter</source>
        <translation>De um quarto de tora</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Lucro</translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation>Melhor possível</translation>
    </message>
    <message>
        <source>Yield in percent of the log&apos;s volume under bark</source>
        <translation>Rendimento em porcentagem do volume da tora sem casca</translation>
    </message>
    <message>
        <source>also list each pattern&apos;s cuts and settings</source>
        <translation>listar também os cortes e as cotas de cada padrão</translation>
    </message>
    <message>
        <source>also write the saw sheets to this PDF</source>
        <translation>grava também as fichas de corte neste PDF</translation>
    </message>
    <message>
        <source>find the best pattern for each log class</source>
        <translation>acha o melhor padrão de corte para cada classe de toras</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>solve each log class with every set of the pieces</source>
        <translation>calcula cada classe de toras com cada conjunto de peças</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
</context>
<context>
    <name>commands.warm_up</name>
    <message>
        <source>compile the optimiser ahead of its first use</source>
        <translation>compila o otimizador antes do primeiro uso</translation>
    </message>
</context>
<context>
    <name>drawing.key</name>
    <message>
        <source>Bend</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Boxed heart</source>
        <translation>Medula centrada</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Pontas</translation>
    </message>
    <message>
        <source>Large end</source>
        <translation>Ponta grossa</translation>
    </message>
    <message>
        <source>Short board</source>
        <translation>Tábua curta</translation>
    </message>
    <message>
        <source>Small end</source>
        <translation>Ponta fina</translation>
    </message>
</context>
<context>
    <name>drawing.labels</name>
    <message>
        <source>{count} at {length}</source>
        <translation>{count} de {length}</translation>
    </message>
</context>
<context>
    <name>drawing.method_pictures</name>
    <message>
        <source>Any mix of cants and flitches. The most wood, for more handling.</source>
        <translation>Semiblocos e pranchas à vontade. Rende mais, com mais manuseio.</translation>
    </message>
    <message>
        <source>Each quarter in parallel cuts. For stable, quartersawn boards.</source>
        <translation>Cada quarto de tora em cortes paralelos. Para tábuas radiais, estáveis.</translation>
    </message>
    <message>
        <source>Each quarter off its two faces in turn. More quartersawn wood, more turns.</source>
        <translation>Cada quarto de tora pelas duas faces, alternando. Mais madeira radial, mais giros.</translation>
    </message>
    <message>
        <source>Parallel cuts through the log. The simplest, with wide boards and little turning.</source>
        <translation>Cortes paralelos em toda a tora. O mais simples: tábuas largas e poucos giros.</translation>
    </message>
    <message>
        <source>Side boards, then a centre cant turned and sliced. What most mills do.</source>
        <translation>Tábuas laterais e um semibloco central, girado e serrado. O mais usado.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.board_table</name>
    <message>
        <source>Faces are measured under bark at mid-length. A live-edged board is sold at their mean.</source>
        <translation>As faces são medidas sem casca, no meio do comprimento. A tábua de bordas naturais é vendida pela média das duas.</translation>
    </message>
    <message>
        <source>In a log</source>
        <translation>Por tora</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>No total</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.cut_list</name>
    <message>
        <source>Hook the tape on the butt and mark every cut before sawing. The distances include the trim.</source>
        <translation>Prenda a trena na base e marque todos os cortes antes de serrar. As distâncias incluem a sobremedida.</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totais</translation>
    </message>
    <message>
        <source>{stem}: {length} long, butt {diameter}</source>
        <translation>{stem}: {length} de comprimento, base {diameter}</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.cut_table</name>
    <message>
        <source>Board {letter}</source>
        <translation>Tábua {letter}</translation>
    </message>
    <message>
        <source>Cross-cut</source>
        <translation>Destopar</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.facts</name>
    <message>
        <source>Band mill</source>
        <translation>Serra de fita horizontal</translation>
    </message>
    <message>
        <source>Bark {size}</source>
        <translation>Casca {size}</translation>
    </message>
    <message>
        <source>Carriage</source>
        <translation>Carro porta-toras</translation>
    </message>
    <message>
        <source>Large end {size}</source>
        <translation>Ponta grossa {size}</translation>
    </message>
    <message>
        <source>Length {length}</source>
        <translation>Comprimento {length}</translation>
    </message>
    <message>
        <source>Logs to saw: {count}</source>
        <translation>Toras a serrar: {count}</translation>
    </message>
    <message>
        <source>One log: {volume} of boards. Cuts in all: {cuts}. Turns: {turns}.</source>
        <translation>Uma tora: {volume} de tábuas. Cortes ao todo: {cuts}. Giros: {turns}.</translation>
    </message>
    <message>
        <source>One quarter: {volume} of boards.</source>
        <translation>Um quarto de tora: {volume} de tábuas.</translation>
    </message>
    <message>
        <source>Ovality {ratio}</source>
        <translation>Ovalização {ratio}</translation>
    </message>
    <message>
        <source>Quartering kerf {size}</source>
        <translation>Nos quartos {size}</translation>
    </message>
    <message>
        <source>Quarters to saw: {count}</source>
        <translation>Quartos de tora a serrar: {count}</translation>
    </message>
    <message>
        <source>Sizes in inches.</source>
        <translation>Medidas em polegadas.</translation>
    </message>
    <message>
        <source>Sizes in {unit}.</source>
        <translation>Medidas em {unit}.</translation>
    </message>
    <message>
        <source>Small end {size} over bark</source>
        <translation>Ponta fina {size} com casca</translation>
    </message>
    <message>
        <source>Sweep {size}</source>
        <translation>Curvatura {size}</translation>
    </message>
    <message>
        <source>Three-phase</source>
        <translation>Três fases</translation>
    </message>
    <message>
        <source>Twin or gang saw</source>
        <translation>Serra geminada ou múltipla</translation>
    </message>
    <message>
        <source>Yield at sawn sizes: {percent}.</source>
        <translation>Rendimento nas medidas serradas: {percent}.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.pattern_sheet</name>
    <message>
        <source>Sawing patterns</source>
        <translation>Padrões de corte</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.pdf</name>
    <message>
        <source>No font is installed, so the sheets would have no text. Install one, such as DejaVu Sans.</source>
        <translation>Nenhuma fonte está instalada, e as fichas sairiam sem texto. Instale uma, como a DejaVu Sans.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is on and connected.</source>
        <translation>A impressora não aceitou as páginas. Verifique se ela está ligada e conectada.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.plan_report</name>
    <message>
        <source>{line} (partial plan)</source>
        <translation>{line} (plano parcial)</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.report</name>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.result_elements</name>
    <message>
        <source>In each quarter: {boards}</source>
        <translation>Em cada quarto de tora: {boards}</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.scaled_diagram</name>
    <message>
        <source>Small end, scale {ratio}.</source>
        <translation>Ponta fina, escala {ratio}.</translation>
    </message>
    <message>
        <source>Small end.</source>
        <translation>Ponta fina.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.setup_sheet</name>
    <message>
        <source>Logs: {count}. Small ends from {thin} to {thick} over bark, lengths from {short} to {long}. Expected yield {percent}.</source>
        <translation>Toras: {count}. Pontas finas de {thin} a {thick} com casca, comprimentos de {short} a {long}. Rendimento esperado de {percent}.</translation>
    </message>
    <message>
        <source>Set-up for class {name}</source>
        <translation>Esquema da classe {name}</translation>
    </message>
    <message>
        <source>The picture shows the largest log. Edge, resaw and trim each flitch and slice to the best boards that it gives: those cuts differ from log to log.</source>
        <translation>A figura mostra a maior tora. Refile, resserre e destope cada prancha e fatia nas melhores tábuas que ela der: esses cortes variam de tora para tora.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.study_order</name>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>The cost of the order is not worked out yet.</source>
        <translation>O custo do pedido ainda não foi calculado.</translation>
    </message>
    <message>
        <source>The order is not filled. Missing boards: {before} before, {now} now.</source>
        <translation>O pedido não é atendido. Tábuas em falta: {before} antes, {now} agora.</translation>
    </message>
    <message>
        <source>The order takes {now} of logs, against {before} before: {change}.</source>
        <translation>O pedido consome {now} de toras, contra {before} antes: {change}.</translation>
    </message>
    <message>
        <source>The order’s logs cost {now}, against {before} before: {change}.</source>
        <translation>As toras do pedido custam {now}, contra {before} antes: {change}.</translation>
    </message>
    <message>
        <source>The plans are not proved the best, so a change this small may be chance.</source>
        <translation>Não é certo que os planos sejam os melhores possíveis: uma variação tão pequena pode ser acaso.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.tally_report</name>
    <message>
        <source>Simulation of the tally</source>
        <translation>Simulação do romaneio</translation>
    </message>
    <message>
        <source>The workbook lists all {count}.</source>
        <translation>A planilha lista todas as {count}.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.wall_chart</name>
    <message>
        <source>Boards: {boards}</source>
        <translation>Tábuas: {boards}</translation>
    </message>
    <message>
        <source>First pass: {sizes}</source>
        <translation>Primeira passada: {sizes}</translation>
    </message>
    <message>
        <source>Small ends, each at its own scale. Yield is sold volume over the log’s volume under bark.</source>
        <translation>Pontas finas, cada uma em sua escala. O rendimento é o volume comercial sobre o da tora sem casca.</translation>
    </message>
    <message>
        <source>The boards are those of one quarter.</source>
        <translation>As tábuas são as de um quarto de tora.</translation>
    </message>
</context>
<context>
    <name>drawing.side_view</name>
    <message>
        <source>From above</source>
        <translation>De cima</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>De lado</translation>
    </message>
</context>
<context>
    <name>drawing.sizes</name>
    <message>
        <source>boxed heart</source>
        <translation>medula centrada</translation>
    </message>
    <message>
        <source>faces {narrow} and {wide}</source>
        <translation>faces {narrow} e {wide}</translation>
    </message>
    <message>
        <source>sawn {size}</source>
        <translation>serrada {size}</translation>
    </message>
    <message>
        <source>sawn {thickness} thick</source>
        <translation>serrada com {thickness} de espessura</translation>
    </message>
    <message>
        <source>sawn {thickness} thick and {size} narrower</source>
        <translation>serrada com {thickness} de espessura e {size} mais estreita</translation>
    </message>
    <message>
        <source>sawn {thickness} thick and {size} wider</source>
        <translation>serrada com {thickness} de espessura e {size} mais larga</translation>
    </message>
</context>
<context>
    <name>drawing.summary</name>
    <message>
        <source>A pattern holds at most {count} boards, so wood may be left unsawn.</source>
        <translation>Um padrão tem no máximo {count} tábuas, então pode sobrar madeira sem serrar.</translation>
    </message>
    <message>
        <source>Area in a quarter</source>
        <translation>Área em um quarto</translation>
    </message>
    <message>
        <source>Area of boards</source>
        <translation>Área das tábuas</translation>
    </message>
    <message>
        <source>Boards from a quarter</source>
        <translation>Tábuas de um quarto</translation>
    </message>
    <message>
        <source>Boards from the log</source>
        <translation>Tábuas da tora</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Cavacos</translation>
    </message>
    <message>
        <source>Doyle</source>
        <translation>Doyle</translation>
    </message>
    <message>
        <source>International 1/4</source>
        <translation>Internacional 1/4</translation>
    </message>
    <message>
        <source>Left on by the scale</source>
        <translation>Sobra da escala</translation>
    </message>
    <message>
        <source>Log scale and overrun</source>
        <translation>Regra de cubagem e excedente</translation>
    </message>
    <message>
        <source>Money for one log</source>
        <translation>Contas de uma tora</translation>
    </message>
    <message>
        <source>Sawing cost</source>
        <translation>Custo do desdobro</translation>
    </message>
    <message>
        <source>Sold volume over the log’s {volume} under bark</source>
        <translation>Volume comercial sobre os {volume} da tora sem casca</translation>
    </message>
    <message>
        <source>Sold volume over the log’s {volume} under bark (Smalian)</source>
        <translation>Volume comercial sobre os {volume} da tora sem casca (Smalian)</translation>
    </message>
    <message>
        <source>This is one quarter. All four are sawn alike.</source>
        <translation>Este é um quarto de tora. Os quatro são serrados do mesmo modo.</translation>
    </message>
    <message>
        <source>Wood of one log</source>
        <translation>Madeira de uma tora</translation>
    </message>
    <message>
        <source>{area} sq in</source>
        <translation>{area} pol²</translation>
    </message>
</context>
<context>
    <name>files.atomic</name>
    <message>
        <source>Could not write {file}: {cause}</source>
        <translation>Não foi possível gravar {file}: {cause}</translation>
    </message>
    <message>
        <source>that name belongs to a folder or a device.</source>
        <translation>esse nome é de uma pasta ou de um dispositivo.</translation>
    </message>
    <message>
        <source>the disk is full.</source>
        <translation>o disco está cheio.</translation>
    </message>
    <message>
        <source>the file is open in another program, or it or its folder is read-only.</source>
        <translation>o arquivo está aberto em outro programa, ou ele ou sua pasta é somente leitura.</translation>
    </message>
    <message>
        <source>the folder does not exist.</source>
        <translation>a pasta não existe.</translation>
    </message>
</context>
<context>
    <name>files.bucking_tables</name>
    <message>
        <source>Best single length</source>
        <translation>Melhor comprimento único</translation>
    </message>
    <message>
        <source>Butt diameter</source>
        <translation>Ø na base</translation>
    </message>
    <message>
        <source>Cut at</source>
        <translation>Cortar em</translation>
    </message>
    <message>
        <source>Log length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Sound wood in no log</source>
        <translation>Madeira sã fora das toras</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Top diameter</source>
        <translation>Ø na ponta</translation>
    </message>
    <message>
        <source>Top diameter from</source>
        <translation>Ponta a partir de</translation>
    </message>
    <message>
        <source>Worth as pulp</source>
        <translation>Valor como celulose</translation>
    </message>
    <message>
        <source>Worth in that length only</source>
        <translation>Valor só nesse comprimento</translation>
    </message>
</context>
<context>
    <name>files.exports</name>
    <message>
        <source>Alike</source>
        <translation>Iguais</translation>
    </message>
    <message>
        <source>Before this cut</source>
        <translation>Antes deste corte</translation>
    </message>
    <message>
        <source>Boards in all</source>
        <translation>Total de tábuas</translation>
    </message>
    <message>
        <source>Comes off</source>
        <translation>Sai</translation>
    </message>
    <message>
        <source>Narrow face</source>
        <translation>Face estreita</translation>
    </message>
    <message>
        <source>Running length</source>
        <translation>Comprimento total</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Fica</translation>
    </message>
    <message>
        <source>Tally by width</source>
        <translation>Contagem por largura</translation>
    </message>
    <message>
        <source>Volume from one log</source>
        <translation>Volume de uma tora</translation>
    </message>
    <message>
        <source>Volume in all</source>
        <translation>Volume total</translation>
    </message>
    <message>
        <source>Wide face</source>
        <translation>Face larga</translation>
    </message>
    <message>
        <source>Wood in hand</source>
        <translation>Madeira na serra</translation>
    </message>
</context>
<context>
    <name>files.harvester.stems</name>
    <message>
        <source>Stem {number}</source>
        <translation>Fuste {number}</translation>
    </message>
    <message>
        <source>{unit} is not a unit that SawDesk knows</source>
        <translation>{unit} não é uma unidade que o SawDesk conheça</translation>
    </message>
</context>
<context>
    <name>files.harvester.stream</name>
    <message>
        <source>The file declares a DOCTYPE, which no harvester writes, so it is not read.</source>
        <translation>O arquivo declara um DOCTYPE, que nenhum harvester grava, e por isso não é lido.</translation>
    </message>
    <message>
        <source>This is not a harvester&apos;s production file (StanForD 2010, .hpr).</source>
        <translation>Este não é um arquivo de produção de harvester (StanForD 2010, .hpr).</translation>
    </message>
</context>
<context>
    <name>files.harvester.tally</name>
    <message>
        <source>Logs that cannot be used, and are left out: {count}. The first: {log}.</source>
        <translation>Toras que não podem ser usadas e ficam de fora: {count}. A primeira: {log}.</translation>
    </message>
    <message>
        <source>The file holds no measured logs.</source>
        <translation>O arquivo não tem toras medidas.</translation>
    </message>
    <message>
        <source>stem {stem} log {log}</source>
        <translation>fuste {stem} tora {log}</translation>
    </message>
</context>
<context>
    <name>files.job_file</name>
    <message>
        <source>A newer SawDesk saved this job (version {version}). Update SawDesk to open it.</source>
        <translation>Este trabalho foi salvo por um SawDesk mais novo (versão {version}). Atualize o SawDesk para abri-lo.</translation>
    </message>
    <message>
        <source>The file is damaged, or it is not a SawDesk job.</source>
        <translation>O arquivo está danificado, ou não é um trabalho do SawDesk.</translation>
    </message>
    <message>
        <source>The job&apos;s “version” is missing or damaged.</source>
        <translation>O campo “version” do trabalho falta ou está danificado.</translation>
    </message>
    <message>
        <source>This is not a SawDesk job: its “format” is not “sawdesk-job”.</source>
        <translation>Este não é um trabalho do SawDesk: seu “format” não é “sawdesk-job”.</translation>
    </message>
    <message>
        <source>is damaged ({detail})</source>
        <translation>tem dados danificados ({detail})</translation>
    </message>
    <message>
        <source>is not a key that SawDesk knows</source>
        <translation>não é uma chave que o SawDesk conheça</translation>
    </message>
    <message>
        <source>is not a key that SawDesk knows. Did you mean {key}?</source>
        <translation>não é uma chave que o SawDesk conheça. Seria {key}?</translation>
    </message>
    <message>
        <source>must be a list of rows</source>
        <translation>deve ser uma lista de linhas</translation>
    </message>
    <message>
        <source>{key} is given twice</source>
        <translation>{key} aparece duas vezes</translation>
    </message>
    <message>
        <source>{where} is damaged: {value}</source>
        <translation>Há dados danificados em {where}: {value}</translation>
    </message>
</context>
<context>
    <name>files.json_faults</name>
    <message>
        <source>A comma is missing before line {line}, column {column}.</source>
        <translation>Falta uma vírgula antes da linha {line}, coluna {column}.</translation>
    </message>
    <message>
        <source>The number at line {line}, column {column} needs a point, not a decimal comma.</source>
        <translation>O número na linha {line}, coluna {column} precisa de ponto, não de vírgula decimal.</translation>
    </message>
    <message>
        <source>The text at line {line}, column {column} needs straight double quotes (&quot;).</source>
        <translation>O texto na linha {line}, coluna {column} precisa de aspas duplas retas (&quot;).</translation>
    </message>
    <message>
        <source>There is a comma too many at line {line}, column {column}.</source>
        <translation>Há uma vírgula a mais na linha {line}, coluna {column}.</translation>
    </message>
</context>
<context>
    <name>files.plan_tables</name>
    <message>
        <source>Chips and sawdust</source>
        <translation>Cavacos e serragem</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>Custo de uma</translation>
    </message>
    <message>
        <source>Further needed</source>
        <translation>Ainda necessárias</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Restam</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Produzidas</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Faltam</translation>
    </message>
    <message>
        <source>One more board</source>
        <translation>Uma tábua a mais</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedidas</translation>
    </message>
    <message>
        <source>Ordered boards</source>
        <translation>Tábuas pedidas</translation>
    </message>
    <message>
        <source>Spare quarters</source>
        <translation>Quartos de sobra</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Sobra</translation>
    </message>
    <message>
        <source>Unsold surplus</source>
        <translation>Sobra não vendida</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Usadas</translation>
    </message>
    <message>
        <source>Worth paying</source>
        <translation>Vale pagar</translation>
    </message>
</context>
<context>
    <name>files.reading</name>
    <message>
        <source>Line {line} holds a damaged character.</source>
        <translation>A linha {line} tem um caractere danificado.</translation>
    </message>
    <message>
        <source>The file is damaged, or it is not text.</source>
        <translation>O arquivo está danificado, ou não é de texto.</translation>
    </message>
</context>
<context>
    <name>files.result_table</name>
    <message>
        <source>points</source>
        <translation>pontos</translation>
    </message>
    <message>
        <source>{number} pts</source>
        <translation>{number} p.p.</translation>
    </message>
</context>
<context>
    <name>files.spreadsheet</name>
    <message>
        <source>Could not write {file}: a worksheet cannot hold so many rows.</source>
        <translation>Não foi possível gravar {file}: uma planilha não comporta tantas linhas.</translation>
    </message>
</context>
<context>
    <name>files.stems.reader</name>
    <message>
        <source>Left out: {stem}, {cause}</source>
        <translation>Deixado de fora: {stem}, {cause}</translation>
    </message>
    <message>
        <source>Stems left out in all: {count}</source>
        <translation>Total de fustes deixados de fora: {count}</translation>
    </message>
    <message>
        <source>Stems with no profile, drawn through their logs’ tops: {count}</source>
        <translation>Fustes sem perfil, desenhados pelas pontas de suas toras: {count}</translation>
    </message>
    <message>
        <source>The file holds no measured stems.</source>
        <translation>O arquivo não tem fustes medidos.</translation>
    </message>
</context>
<context>
    <name>files.stems.reading</name>
    <message>
        <source>Is the longest stem really {length} long?</source>
        <translation>O fuste mais longo tem mesmo {length} de comprimento?</translation>
    </message>
    <message>
        <source>Is the thickest stem really {size} in diameter?</source>
        <translation>O fuste mais grosso tem mesmo {size} de diâmetro?</translation>
    </message>
    <message>
        <source>The top is thicker than the butt. Places must be counted from the butt.</source>
        <translation>A ponta é mais grossa que a base. As posições devem ser contadas a partir da base.</translation>
    </message>
    <message>
        <source>{size} cannot be, with {other} at {place}.</source>
        <translation>{size} não é possível, com {other} em {place}.</translation>
    </message>
</context>
<context>
    <name>files.stems.table</name>
    <message>
        <source>A diameter cannot be {size}: it must be above 0 and at most {limit}.</source>
        <translation>Um diâmetro não pode ser {size}: deve ser maior que 0 e no máximo {limit}.</translation>
    </message>
    <message>
        <source>A place cannot be negative.</source>
        <translation>Uma posição não pode ser negativa.</translation>
    </message>
    <message>
        <source>A stem can be at most {limit} long.</source>
        <translation>Um fuste pode ter no máximo {limit} de comprimento.</translation>
    </message>
    <message>
        <source>A stem has one thickness of bark, so the thickest was taken.</source>
        <translation>Um fuste tem uma só espessura de casca, então foi usada a maior.</translation>
    </message>
    <message>
        <source>Columns left out: {columns}</source>
        <translation>Colunas deixadas de fora: {columns}</translation>
    </message>
    <message>
        <source>No stems were found. Head the columns “Stem, Position, Diameter”, or “Stem, 0 m, 1 m, 2 m…”, or “Stem, Butt diameter, Top diameter, Length”.</source>
        <translation>Nenhum fuste foi encontrado. Use os cabeçalhos “Fuste, Posição, Diâmetro”, ou “Fuste, 0 m, 1 m, 2 m…”, ou “Fuste, Diâmetro da base, Diâmetro da ponta, Comprimento”.</translation>
    </message>
    <message>
        <source>Places along the stem were read in {unit}.</source>
        <translation>As posições ao longo do fuste foram lidas em {unit}.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides were read too.</source>
        <translation>As linhas ocultas da planilha também foram lidas.</translation>
    </message>
    <message>
        <source>Stem {name}</source>
        <translation>Fuste {name}</translation>
    </message>
    <message>
        <source>The table has headings but no stems.</source>
        <translation>A tabela tem cabeçalhos, mas nenhum fuste.</translation>
    </message>
    <message>
        <source>The table has no headings, so its numbers were read as {columns}.</source>
        <translation>A tabela não tem cabeçalhos, então os números foram lidos como {columns}.</translation>
    </message>
    <message>
        <source>This place has two diameters.</source>
        <translation>Esta posição tem dois diâmetros.</translation>
    </message>
    <message>
        <source>This place is out of order: it follows {before}.</source>
        <translation>Esta posição está fora de ordem: vem depois de {before}.</translation>
    </message>
    <message>
        <source>butt diameter, top diameter and length</source>
        <translation>diâmetro da base, diâmetro da ponta e comprimento</translation>
    </message>
    <message>
        <source>place and diameter</source>
        <translation>posição e diâmetro</translation>
    </message>
    <message>
        <source>row {row}, cell {cell}</source>
        <translation>linha {row}, célula {cell}</translation>
    </message>
    <message>
        <source>{stem} at {place}</source>
        <translation>{stem} em {place}</translation>
    </message>
</context>
<context>
    <name>files.tables.amounts</name>
    <message>
        <source>The unit is {unit}, a running length. Give the boards’ length too, or their number.</source>
        <translation>A unidade é {unit}, um comprimento linear. Informe também o comprimento das tábuas, ou o número delas.</translation>
    </message>
    <message>
        <source>The unit is {unit}, which SawDesk cannot turn into boards, logs or a volume.</source>
        <translation>A unidade é {unit}, que o SawDesk não converte em tábuas, toras ou volume.</translation>
    </message>
    <message>
        <source>{text} is a running length, not a count.</source>
        <translation>{text} é um comprimento linear, não uma contagem.</translation>
    </message>
    <message>
        <source>{text} is a volume, not a count.</source>
        <translation>{text} é um volume, não uma quantidade.</translation>
    </message>
    <message>
        <source>{text} is not a volume, such as 2.5 m³ or 500 bf.</source>
        <translation>{text} não é um volume, como 2,5 m³ ou 500 bf.</translation>
    </message>
</context>
<context>
    <name>files.tables.blocks</name>
    <message>
        <source>Blocks that stand side by side were read one after another.</source>
        <translation>Os blocos lado a lado foram lidos um após o outro.</translation>
    </message>
</context>
<context>
    <name>files.tables.cells</name>
    <message>
        <source>A name can have at most {limit} characters.</source>
        <translation>Um nome pode ter no máximo {limit} caracteres.</translation>
    </message>
    <message>
        <source>A piece can have at most {limit} lengths.</source>
        <translation>Uma peça pode ter no máximo {limit} comprimentos.</translation>
    </message>
    <message>
        <source>Live edges are not ripped, so give only the least width, as in “16+ live”.</source>
        <translation>Bordas naturais não são refiladas: informe só a largura mínima, como em “400+ natural”.</translation>
    </message>
    <message>
        <source>{text} cannot be negative.</source>
        <translation>{text} não pode ser negativo.</translation>
    </message>
    <message>
        <source>{text} is neither yes nor no.</source>
        <translation>{text} não é sim nem não.</translation>
    </message>
    <message>
        <source>{text} is over the limit of {limit}.</source>
        <translation>{text} passa do limite de {limit}.</translation>
    </message>
    <message>
        <source>{text} is over the limit of {limit}. Excel may have turned a fraction into a date.</source>
        <translation>{text} passa do limite de {limit}. O Excel pode ter transformado uma fração em data.</translation>
    </message>
    <message>
        <source>{text} is under the limit of {limit}.</source>
        <translation>{text} está abaixo do limite de {limit}.</translation>
    </message>
</context>
<context>
    <name>files.tables.choices</name>
    <message>
        <source>any</source>
        <translation>qualquer</translation>
    </message>
    <message>
        <source>boxed</source>
        <translation>centrado</translation>
    </message>
    <message>
        <source>live-edged</source>
        <translation>borda natural</translation>
    </message>
    <message>
        <source>square-edged</source>
        <translation>refilada</translation>
    </message>
    <message>
        <source>{text} is none of these: {options}.</source>
        <translation>{text} não é nenhuma destas opções: {options}.</translation>
    </message>
</context>
<context>
    <name>files.tables.column_findings</name>
    <message>
        <source>A comma may have split the number {text}.</source>
        <translation>Uma vírgula pode ter dividido o número {text}.</translation>
    </message>
    <message>
        <source>Column {letter} ({heading}) was left out.</source>
        <translation>A coluna {letter} ({heading}) ficou de fora.</translation>
    </message>
    <message>
        <source>Column {letter} was left out.</source>
        <translation>A coluna {letter} ficou de fora.</translation>
    </message>
    <message>
        <source>It is not clear what column {letter} ({heading}) counts. Is it right to leave it out?</source>
        <translation>Não está claro o que a coluna {letter} ({heading}) conta. Está certo deixá-la de fora?</translation>
    </message>
    <message>
        <source>No column was found for “{column}”.</source>
        <translation>Não foi encontrada uma coluna para “{column}”.</translation>
    </message>
    <message>
        <source>No known headings say what the columns hold. Are they {columns}?</source>
        <translation>Nenhum cabeçalho conhecido diz o que há nas colunas. Elas são {columns}?</translation>
    </message>
    <message>
        <source>Row {row} ({column}): {cause}</source>
        <translation>Linha {row} ({column}): {cause}</translation>
    </message>
    <message>
        <source>Row {row} has more cells than there are headings. A comma in a number or a name may have split it.</source>
        <translation>A linha {row} tem mais células do que cabeçalhos. Uma vírgula em um número ou nome pode tê-lo dividido.</translation>
    </message>
    <message>
        <source>Row {row}, cell {cell} ({column}): {cause}</source>
        <translation>Linha {row}, célula {cell} ({column}): {cause}</translation>
    </message>
    <message>
        <source>SawDesk does not know the unit of {heading}. Are its numbers right as they were read?</source>
        <translation>O SawDesk não conhece a unidade de {heading}. Os números estão certos como foram lidos?</translation>
    </message>
    <message>
        <source>SawDesk does not know these headings: {headings}.</source>
        <translation>O SawDesk não conhece estes cabeçalhos: {headings}.</translation>
    </message>
    <message>
        <source>The bark was added to the diameters, which are given under bark.</source>
        <translation>A casca foi somada aos diâmetros, que estão sem casca.</translation>
    </message>
    <message>
        <source>There are no headings. The columns were read as {columns}.</source>
        <translation>Não há cabeçalhos. As colunas foram lidas como {columns}.</translation>
    </message>
    <message>
        <source>Two columns give “{column}”. Is it right to leave out column {letter}?</source>
        <translation>Duas colunas trazem “{column}”. A coluna {letter} pode ficar de fora?</translation>
    </message>
    <message>
        <source>Two columns were read as the log’s ends. The smaller is its diameter, and both give the taper.</source>
        <translation>Duas colunas foram lidas como as pontas da tora. A menor é o diâmetro, e as duas dão a conicidade.</translation>
    </message>
    <message>
        <source>Two measures across one end were read as their mean.</source>
        <translation>Duas medidas da mesma ponta foram lidas como a sua média.</translation>
    </message>
</context>
<context>
    <name>files.tables.column_reader</name>
    <message>
        <source>A class that spans several diameters was given the smallest of them.</source>
        <translation>Uma classe que abrange vários diâmetros ficou com o menor deles.</translation>
    </message>
    <message>
        <source>If they are inches, say so.</source>
        <translation>Se forem polegadas, indique.</translation>
    </message>
    <message>
        <source>{text} gives no least diameter. Write one, as in “12 to 18”.</source>
        <translation>{text} não dá o diâmetro mínimo. Escreva um, como em “12 a 18”.</translation>
    </message>
    <message>
        <source>{text} is an error in the spreadsheet. Mend its formula.</source>
        <translation>{text} é um erro na planilha. Corrija a fórmula.</translation>
    </message>
    <message>
        <source>{text} is not a size such as {example}.</source>
        <translation>{text} não é uma medida como {example}.</translation>
    </message>
    <message>
        <source>“{column}” names no unit, and was read as “{unit}”.</source>
        <translation>“{column}” não indica a unidade; a leitura foi em {unit}.</translation>
    </message>
</context>
<context>
    <name>files.tables.columns</name>
    <message>
        <source>Diameter over bark, for the bark</source>
        <translation>Diâmetro com casca, para obter a casca</translation>
    </message>
    <message>
        <source>Diameter under bark</source>
        <translation>Diâmetro sem casca</translation>
    </message>
    <message>
        <source>Diameter × length</source>
        <translation>Diâmetro × comprimento</translation>
    </message>
    <message>
        <source>Diameter, crosswise</source>
        <translation>Diâmetro, medida cruzada</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordas</translation>
    </message>
    <message>
        <source>Girth</source>
        <translation>Circunferência</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Anéis</translation>
    </message>
    <message>
        <source>Greatest width</source>
        <translation>Largura máxima</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>Large-end diameter</source>
        <translation>Diâmetro da ponta grossa</translation>
    </message>
    <message>
        <source>Large-end diameter, crosswise</source>
        <translation>Diâmetro da ponta grossa, medida cruzada</translation>
    </message>
    <message>
        <source>Large-end girth</source>
        <translation>Circunferência da ponta grossa</translation>
    </message>
    <message>
        <source>Lengths</source>
        <translation>Comprimentos</translation>
    </message>
    <message>
        <source>Market limit</source>
        <translation>Limite de venda</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Nome com medida</translation>
    </message>
    <message>
        <source>Pith clearance</source>
        <translation>Distância da medula</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Unit of the price</source>
        <translation>Unidade do preço</translation>
    </message>
    <message>
        <source>Wane on edge</source>
        <translation>Esmoado na borda</translation>
    </message>
    <message>
        <source>Wane on face</source>
        <translation>Esmoado na face</translation>
    </message>
    <message>
        <source>Whole sawn size</source>
        <translation>Medida serrada completa</translation>
    </message>
    <message>
        <source>Whole size</source>
        <translation>Medida completa</translation>
    </message>
    <message>
        <source>Width step</source>
        <translation>Passo da largura</translation>
    </message>
    <message>
        <source>boards</source>
        <translation>tábuas</translation>
    </message>
    <message>
        <source>logs</source>
        <translation>toras</translation>
    </message>
    <message>
        <source>per log</source>
        <translation>por tora</translation>
    </message>
    <message>
        <source>{currency}/log</source>
        <translation>{currency}/tora</translation>
    </message>
</context>
<context>
    <name>files.tables.data_rows</name>
    <message>
        <source>Another table begins in row {row}, and was left out.</source>
        <translation>Outra tabela começa na linha {row} e ficou de fora.</translation>
    </message>
    <message>
        <source>Row {row} gives no size, and was left out.</source>
        <translation>A linha {row} não traz medidas e ficou de fora.</translation>
    </message>
    <message>
        <source>Row {row} has sizes of zero, and was left out.</source>
        <translation>A linha {row} tem medidas iguais a zero e ficou de fora.</translation>
    </message>
    <message>
        <source>Row {row} holds only the text {text}, and was left out.</source>
        <translation>A linha {row} contém só o texto {text} e ficou de fora.</translation>
    </message>
    <message>
        <source>Row {row} holds totals, and was left out.</source>
        <translation>A linha {row} contém totais e ficou de fora.</translation>
    </message>
    <message>
        <source>Row {row} is above the headings, and was left out.</source>
        <translation>A linha {row} está acima dos cabeçalhos e ficou de fora.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were left out: {rows}.</source>
        <translation>As linhas ocultas ou filtradas da planilha ficaram de fora: {rows}.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were read too: {rows}.</source>
        <translation>As linhas ocultas ou filtradas da planilha também foram lidas: {rows}.</translation>
    </message>
</context>
<context>
    <name>files.tables.delimited</name>
    <message>
        <source>The file is damaged, or it is not a table.</source>
        <translation>O arquivo está danificado, ou não é uma tabela.</translation>
    </message>
</context>
<context>
    <name>files.tables.doubts</name>
    <message>
        <source>Is a size sold as {sold} really sawn at {sawn}?</source>
        <translation>Uma medida vendida como {sold} é mesmo serrada com {sawn}?</translation>
    </message>
    <message>
        <source>Is the length really {length}?</source>
        <translation>O comprimento é mesmo {length}?</translation>
    </message>
    <message>
        <source>Is the taper really {taper}?</source>
        <translation>A conicidade é mesmo de {taper}?</translation>
    </message>
    <message>
        <source>Is this log really {size} in diameter?</source>
        <translation>Esta tora tem mesmo {size} de diâmetro?</translation>
    </message>
    <message>
        <source>Is this piece really {size} thick?</source>
        <translation>Esta peça tem mesmo {size} de espessura?</translation>
    </message>
    <message>
        <source>Is this piece really {size} wide?</source>
        <translation>Esta peça tem mesmo {size} de largura?</translation>
    </message>
</context>
<context>
    <name>files.tables.grid</name>
    <message>
        <source>The table is over the limit of {pieces} pieces, {logs} log classes, {tally} tally logs or {columns} columns.</source>
        <translation>A tabela passa do limite de {pieces} peças, {logs} classes de toras, {tally} toras de romaneio ou {columns} colunas.</translation>
    </message>
    <message>
        <source>The table is over the limit of {rows} rows, {columns} columns or {cells} workbook cells.</source>
        <translation>A tabela passa do limite de {rows} linhas, {columns} colunas ou {cells} células de planilha.</translation>
    </message>
</context>
<context>
    <name>files.tables.log_ends</name>
    <message>
        <source>The bark is half the difference between the diameters over and under it.</source>
        <translation>A casca é a metade da diferença entre os diâmetros com e sem casca.</translation>
    </message>
    <message>
        <source>The large end is the smaller of the two. Is it right to take it as the small end?</source>
        <translation>A ponta grossa é a menor das duas. Está certo tomá-la como ponta fina?</translation>
    </message>
    <message>
        <source>The small end is smaller than a mean or mid-length measure, so reduce these diameters, or the patterns may not fit.</source>
        <translation>A ponta fina é menor que uma medida média ou do meio da tora: reduza estes diâmetros, ou os padrões de corte podem não caber.</translation>
    </message>
</context>
<context>
    <name>files.tables.piece_cells</name>
    <message>
        <source>A price per piece needs one length, in the column “Lengths”.</source>
        <translation>Um preço por peça precisa de um único comprimento, na coluna “Comprimentos”.</translation>
    </message>
    <message>
        <source>A price per piece or per length needs the thickness and the width.</source>
        <translation>Um preço por peça ou por comprimento precisa da espessura e da largura.</translation>
    </message>
    <message>
        <source>These boards have no single width, so give their price by volume.</source>
        <translation>Estas tábuas não têm uma largura única: informe o preço por volume.</translation>
    </message>
    <message>
        <source>{text} is not a price per m³, board foot, MBF, running metre or foot, or piece.</source>
        <translation>{text} não é um preço por m³, bd ft, MBF, metro ou pé linear, ou peça.</translation>
    </message>
</context>
<context>
    <name>files.tables.prices</name>
    <message>
        <source>Prices by log scale were left out where the row gives no volume.</source>
        <translation>Os preços por regra de cubagem ficaram de fora onde a linha não dá o volume.</translation>
    </message>
    <message>
        <source>Prices per piece or per length were left out where a piece has no single length or width.</source>
        <translation>Os preços por peça ou por comprimento ficaram de fora onde a peça não tem comprimento ou largura únicos.</translation>
    </message>
    <message>
        <source>Prices per running length were turned into prices by volume.</source>
        <translation>Os preços por comprimento linear foram convertidos em preços por volume.</translation>
    </message>
    <message>
        <source>Prices were read as those of one piece, and turned into prices by volume.</source>
        <translation>Os preços foram lidos como de uma peça e convertidos em preços por volume.</translation>
    </message>
    <message>
        <source>The costs were read as those of one log.</source>
        <translation>Os custos foram lidos como os de uma tora.</translation>
    </message>
    <message>
        <source>The prices are not per log. Each log’s cost was worked out from its size.</source>
        <translation>Os preços não são por tora. O custo de cada tora foi calculado pelas suas medidas.</translation>
    </message>
    <message>
        <source>The prices were read as prices per {unit}.</source>
        <translation>Os preços foram lidos como preços por {unit}.</translation>
    </message>
    <message>
        <source>The row’s total does not agree. Is this the cost of one log?</source>
        <translation>O total da linha não confere. Este é o custo de uma tora?</translation>
    </message>
    <message>
        <source>The totals show that the prices are per m³ or the like, not per log. A log’s cost is its share of the row’s total.</source>
        <translation>Os totais mostram que os preços são por m³ ou medida semelhante, não por tora. O custo de uma tora é a sua parte do total da linha.</translation>
    </message>
</context>
<context>
    <name>files.tables.reader</name>
    <message>
        <source>A row with a count became that many logs.</source>
        <translation>Uma linha com quantidade virou esse número de toras.</translation>
    </message>
    <message>
        <source>A row with no count was read as one log.</source>
        <translation>Uma linha sem quantidade foi lida como uma tora.</translation>
    </message>
    <message>
        <source>Make that clear in the file, or import it in the window, which asks.</source>
        <translation>Deixe isso claro no arquivo, ou importe-o pela janela, que pergunta.</translation>
    </message>
    <message>
        <source>Only the sheet {name} was read.</source>
        <translation>Só a planilha {name} foi lida.</translation>
    </message>
    <message>
        <source>Rename the headings, or import the file in the window, where you can choose the columns.</source>
        <translation>Renomeie os cabeçalhos ou importe o arquivo na janela, onde é possível escolher as colunas.</translation>
    </message>
    <message>
        <source>Row {row} repeats the name {name}, so it became {new}.</source>
        <translation>A linha {row} repete o nome {name}, que passou a ser {new}.</translation>
    </message>
    <message>
        <source>Running lengths were turned into boards of the shortest length given, rounding up.</source>
        <translation>Os comprimentos lineares foram convertidos em tábuas do menor comprimento dado, arredondando para cima.</translation>
    </message>
    <message>
        <source>Sheet {name}</source>
        <translation>Planilha {name}</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>A célula está vazia.</translation>
    </message>
    <message>
        <source>The list has no counts, so its volumes were read as the order.</source>
        <translation>A lista não tem contagens, então os volumes foram lidos como o pedido.</translation>
    </message>
    <message>
        <source>The sizes were read as “{unit}”. Name their unit in the heading, or with --unit.</source>
        <translation>As medidas foram lidas em {unit}. Indique a unidade no cabeçalho, ou com --unit.</translation>
    </message>
    <message>
        <source>The smaller size of each piece was read as its thickness.</source>
        <translation>A menor medida de cada peça foi lida como a espessura.</translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>A tabela não tem linhas.</translation>
    </message>
    <message>
        <source>This is not a table that SawDesk reads. Save it as xlsx or CSV.</source>
        <translation>O SawDesk não lê este tipo de tabela. Salve-a como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>To leave out the hidden rows, add --skip-hidden.</source>
        <translation>Para deixar de fora as linhas ocultas, acrescente --skip-hidden.</translation>
    </message>
    <message>
        <source>Volumes that are those of one board were left out.</source>
        <translation>Os volumes que são de uma só tábua ficaram de fora.</translation>
    </message>
    <message>
        <source>{text} is less than one board. For a volume, write m³ or bf.</source>
        <translation>{text} é menos de uma tábua. Para um volume, escreva m³ ou bf.</translation>
    </message>
</context>
<context>
    <name>files.tables.rows</name>
    <message>
        <source>Another row has this name already.</source>
        <translation>Outra linha já tem este nome.</translation>
    </message>
    <message>
        <source>Enter this cell again to use the row.</source>
        <translation>Digite esta célula de novo para usar a linha.</translation>
    </message>
</context>
<context>
    <name>files.tables.sentences</name>
    <message>
        <source>A bare number after the size was read as its length.</source>
        <translation>Um número sem unidade depois da medida foi lido como o comprimento.</translation>
    </message>
    <message>
        <source>A least length was read as the only one. Add the longer ones under “Lengths”.</source>
        <translation>Um comprimento mínimo foi lido como o único. Acrescente os maiores em “Comprimentos”.</translation>
    </message>
    <message>
        <source>A sum for a whole line, such as {text}, was left out.</source>
        <translation>O valor total de uma linha, como {text}, foi deixado de fora.</translation>
    </message>
    <message>
        <source>Is {text} a range of widths?</source>
        <translation>{text} é uma faixa de larguras?</translation>
    </message>
    <message>
        <source>Is {text} the diameter at the small end?</source>
        <translation>{text} é o diâmetro da ponta fina?</translation>
    </message>
    <message>
        <source>Is {text} the length?</source>
        <translation>{text} é o comprimento?</translation>
    </message>
    <message>
        <source>girth</source>
        <translation>circunferência</translation>
    </message>
    <message>
        <source>{text} was read as a number of boards.</source>
        <translation>{text} foi lido como um número de tábuas.</translation>
    </message>
</context>
<context>
    <name>files.tables.series</name>
    <message>
        <source>The steps of {text} do not end on its last value.</source>
        <translation>Os passos de {text} não terminam no último valor.</translation>
    </message>
    <message>
        <source>{first} to {last} by {step}</source>
        <translation>{first} a {last} a cada {step}</translation>
    </message>
    <message>
        <source>{text} gives more than the limit of {limit} values.</source>
        <translation>{text} dá mais que o limite de {limit} valores.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: put semicolons between values, and use “{mark}” for decimals.</source>
        <translation>{text} é ambíguo: separe os valores com ponto e vírgula e use “{mark}” nos decimais.</translation>
    </message>
    <message>
        <source>{text} is too long.</source>
        <translation>{text} é longo demais.</translation>
    </message>
    <message>
        <source>{text} needs a step, as in “2 to 6 by 0.5”.</source>
        <translation>{text} precisa de um passo, como em “2 a 6 a cada 0,5”.</translation>
    </message>
</context>
<context>
    <name>files.tables.single_logs</name>
    <message>
        <source>These look like single logs. Import them as a tally, or give each a Stock of 1: an empty stock is unlimited.</source>
        <translation>Parecem toras avulsas. Importe-as como romaneio, ou dê a cada uma Estoque 1: um estoque vazio é ilimitado.</translation>
    </message>
    <message>
        <source>log {number}</source>
        <translation>tora {number}</translation>
    </message>
</context>
<context>
    <name>files.tables.stated</name>
    <message>
        <source>Row {row} states {text} once. It was given to the rows that it stands for.</source>
        <translation>A linha {row} informa {text} uma só vez. O valor foi dado às linhas a que se refere.</translation>
    </message>
</context>
<context>
    <name>files.tables.typed_lines</name>
    <message>
        <source>It is not clear what {text} means. Is it right to leave it in the name?</source>
        <translation>Não está claro o que {text} significa. Está certo deixá-lo no nome?</translation>
    </message>
    <message>
        <source>Row {row}: {cause}</source>
        <translation>Linha {row}: {cause}</translation>
    </message>
</context>
<context>
    <name>files.tables.unfolding</name>
    <message>
        <source>Each count, such as 120/8, was read as a number and a length, and became a row.</source>
        <translation>Cada contagem, como 120/8, foi lida como quantidade e comprimento, e virou uma linha.</translation>
    </message>
    <message>
        <source>Is that right?</source>
        <translation>Está certo?</translation>
    </message>
    <message>
        <source>The table was read as a grid. Its headings give “{across}”, and its cells “{cells}”.</source>
        <translation>A tabela foi lida como uma grade. Os cabeçalhos dão “{across}”, e as células, “{cells}”.</translation>
    </message>
</context>
<context>
    <name>files.tables.widths</name>
    <message>
        <source>A size such as 25x100-300 was read as a range of widths.</source>
        <translation>Uma medida como 25x100-300 foi lida como uma faixa de larguras.</translation>
    </message>
    <message>
        <source>A size such as 2x6-12 was read as 12 ft long. For a range of widths, write 2 x 6 to 12.</source>
        <translation>Uma medida como 2x6-12 foi lida com 12 pés de comprimento. Para uma faixa de larguras, escreva 2 x 6 a 12.</translation>
    </message>
    <message>
        <source>A volume with no width was read as random width.</source>
        <translation>Um volume sem largura foi lido como largura variada.</translation>
    </message>
</context>
<context>
    <name>files.tables.workbook</name>
    <message>
        <source>The file is damaged, or it is not a workbook.</source>
        <translation>O arquivo está danificado, ou não é uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <translation>A pasta de trabalho tem senha. Salve uma cópia sem senha.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of {limit} MB.</source>
        <translation>Descompactada, a pasta de trabalho passa do limite de {limit} MB.</translation>
    </message>
</context>
<context>
    <name>files.tally_tables</name>
    <message>
        <source>Boards of each log</source>
        <translation>Tábuas de cada tora</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Logs under bark</source>
        <translation>Toras sem casca</translation>
    </message>
    <message>
        <source>More yield</source>
        <translation>Rend. a mais</translation>
    </message>
    <message>
        <source>Sawn with</source>
        <translation>Serrada com</translation>
    </message>
    <message>
        <source>Scanner’s gain</source>
        <translation>Ganho do scanner</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Value with a scanner</source>
        <translation>Valor com scanner</translation>
    </message>
    <message>
        <source>With a scanner</source>
        <translation>Com scanner</translation>
    </message>
    <message>
        <source>Yield with a scanner</source>
        <translation>Rendimento com scanner</translation>
    </message>
    <message>
        <source>a pattern for each log</source>
        <translation>um padrão para cada tora</translation>
    </message>
    <message>
        <source>thinner than any class</source>
        <translation>mais fina que todas as classes</translation>
    </message>
    <message>
        <source>too short for its diameter’s classes</source>
        <translation>curta para as classes do seu diâmetro</translation>
    </message>
    <message>
        <source>{setup} (yours)</source>
        <translation>{setup} (o seu)</translation>
    </message>
</context>
<context>
    <name>model.errors</name>
    <message>
        <source>conflicts with {others}: {why}</source>
        <translation>está em conflito com {others}: {why}</translation>
    </message>
</context>
<context>
    <name>model.job</name>
    <message>
        <source>Log class {row}</source>
        <translation>Classe de toras {row}</translation>
    </message>
    <message>
        <source>Piece {row}</source>
        <translation>Peça {row}</translation>
    </message>
    <message>
        <source>Stem {row}</source>
        <translation>Fuste {row}</translation>
    </message>
    <message>
        <source>Tally row {row}</source>
        <translation>Linha {row} do romaneio</translation>
    </message>
    <message>
        <source>duplicate name: row {row} has it already</source>
        <translation>nome repetido: a linha {row} já o tem</translation>
    </message>
    <message>
        <source>{count} log classes are over the limit of {limit}</source>
        <translation>{count} classes de toras passam do limite de {limit}</translation>
    </message>
    <message>
        <source>{count} pieces are over the limit of {limit}</source>
        <translation>{count} peças passam do limite de {limit}</translation>
    </message>
    <message>
        <source>{count} stems are over the limit of {limit}</source>
        <translation>{count} fustes passam do limite de {limit}</translation>
    </message>
    <message>
        <source>{count} tally logs are over the limit of {limit}</source>
        <translation>{count} toras no romaneio passam do limite de {limit}</translation>
    </message>
</context>
<context>
    <name>model.limits</name>
    <message>
        <source>cannot be negative ({value})</source>
        <translation>não pode ser menor que zero ({value})</translation>
    </message>
    <message>
        <source>holds a damaged character</source>
        <translation>tem um caractere danificado</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>está em branco</translation>
    </message>
    <message>
        <source>is over the limit of {limit} characters</source>
        <translation>passa do limite de {limit} caracteres</translation>
    </message>
    <message>
        <source>is over the limit of {limit} lengths</source>
        <translation>passa do limite de {limit} comprimentos</translation>
    </message>
    <message>
        <source>must be a list of lengths</source>
        <translation>deve ser uma lista de comprimentos</translation>
    </message>
    <message>
        <source>must be a whole number, not {value}</source>
        <translation>deve ser um número inteiro, não {value}</translation>
    </message>
    <message>
        <source>must be text, not {value}</source>
        <translation>deve ser texto, não {value}</translation>
    </message>
    <message>
        <source>must be true or false, not {value}</source>
        <translation>deve ser true ou false, não {value}</translation>
    </message>
    <message>
        <source>{value} is over the limit of {limit}</source>
        <translation>{value} passa do limite de {limit}</translation>
    </message>
    <message>
        <source>{value} is under the limit of {limit}</source>
        <translation>{value} está abaixo do limite de {limit}</translation>
    </message>
</context>
<context>
    <name>model.log</name>
    <message>
        <source>leaves no wood: it is counted on each side of the log</source>
        <translation>não deixa madeira: conta de cada lado da tora</translation>
    </message>
</context>
<context>
    <name>model.machine</name>
    <message>
        <source>Bark margin</source>
        <translation>Folga da casca</translation>
    </message>
    <message>
        <source>Boards across</source>
        <translation>Tábuas lado a lado</translation>
    </message>
    <message>
        <source>Cant kerf</source>
        <translation>Corte no semibloco</translation>
    </message>
    <message>
        <source>Cants go to</source>
        <translation>Semiblocos vão para</translation>
    </message>
    <message>
        <source>Cants on a second saw</source>
        <translation>Semiblocos numa segunda serra</translation>
    </message>
    <message>
        <source>Cants on the main saw</source>
        <translation>Semiblocos na serra principal</translation>
    </message>
    <message>
        <source>Edger depth</source>
        <translation>Altura da refiladeira</translation>
    </message>
    <message>
        <source>Kind of saw</source>
        <translation>Tipo de serra</translation>
    </message>
    <message>
        <source>Lowest setting</source>
        <translation>Cota mínima</translation>
    </message>
    <message>
        <source>No edger</source>
        <translation>Sem refiladeira</translation>
    </message>
    <message>
        <source>No resawing</source>
        <translation>Sem resserra</translation>
    </message>
    <message>
        <source>Optimizer</source>
        <translation>Otimizador</translation>
    </message>
    <message>
        <source>Quartering kerf</source>
        <translation>Corte em quartos</translation>
    </message>
    <message>
        <source>Resaw to thinner pieces</source>
        <translation>Resserrar em peças mais finas</translation>
    </message>
    <message>
        <source>Scale step</source>
        <translation>Passo da escala</translation>
    </message>
    <message>
        <source>Side flitches</source>
        <translation>Pranchas laterais</translation>
    </message>
    <message>
        <source>Symmetric pattern</source>
        <translation>Padrão simétrico</translation>
    </message>
    <message>
        <source>Widest cant</source>
        <translation>Semibloco máximo</translation>
    </message>
    <message>
        <source>Widest cut</source>
        <translation>Corte mais largo</translation>
    </message>
    <message>
        <source>hardly any log that the saw can cut clears the dogs</source>
        <translation>quase nenhuma tora que a serra corta passa acima das garras</translation>
    </message>
    <message>
        <source>no cant clears the dogs, so only flitches are sawn</source>
        <translation>nenhum semibloco passa acima das garras, e só se serram pranchas</translation>
    </message>
    <message>
        <source>{first} conflicts with {second}: {why}.</source>
        <translation>{first} está em conflito com {second}: {why}.</translation>
    </message>
</context>
<context>
    <name>model.parsing</name>
    <message>
        <source>{text} is a date. Excel turns 5/4 or 4-12 into one: format the column as Text and type the value again.</source>
        <translation>{text} é uma data. O Excel transforma 5/4 ou 4-12 em data: formate a coluna como Texto e digite o valor de novo.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: it could mean {small} or {large}. Write it without a thousands mark.</source>
        <translation>{text} é ambíguo: pode ser {small} ou {large}. Escreva sem separador de milhar.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: write {mixed} or {decimal}.</source>
        <translation>{text} é ambíguo: escreva {mixed} ou {decimal}.</translation>
    </message>
    <message>
        <source>{text} is not a fraction that sizes are given in.</source>
        <translation>{text} não é uma fração usada em medidas.</translation>
    </message>
    <message>
        <source>{text} is not a number.</source>
        <translation>{text} não é um número.</translation>
    </message>
    <message>
        <source>{text} is not a whole number.</source>
        <translation>{text} não é um número inteiro.</translation>
    </message>
    <message>
        <source>{text} looks like inches. If it is, add the inch mark (&quot;).</source>
        <translation>{text} parece estar em polegadas. Se estiver, acrescente o sinal de polegada (&quot;).</translation>
    </message>
</context>
<context>
    <name>model.piece</name>
    <message>
        <source>a boxed heart holds the pith, so it cannot go with pith_clearance_mm</source>
        <translation>a medula centrada fica dentro da peça, por isso não combina com pith_clearance_mm</translation>
    </message>
    <message>
        <source>can be at most half the sawn size, as both corners may lack it</source>
        <translation>pode ser no máximo metade da medida serrada, pois pode faltar nas duas quinas</translation>
    </message>
    <message>
        <source>cannot go with live edges, which are not ripped</source>
        <translation>não combina com bordas naturais, que não são refiladas</translation>
    </message>
    <message>
        <source>cannot go with quantity: order by boards or by volume</source>
        <translation>não combina com quantity: peça por tábuas ou por volume</translation>
    </message>
    <message>
        <source>is less than the least width, width_mm</source>
        <translation>é menor que a largura mínima, width_mm</translation>
    </message>
    <message>
        <source>is less than the order, quantity_m3</source>
        <translation>é menor que o pedido, quantity_m3</translation>
    </message>
</context>
<context>
    <name>model.presets</name>
    <message>
        <source>Band mill with an edger</source>
        <translation>Serra de fita com refiladeira</translation>
    </message>
    <message>
        <source>Carriage with a resaw and edger</source>
        <translation>Carro, resserra e refiladeira</translation>
    </message>
    <message>
        <source>No limits</source>
        <translation>Sem limites</translation>
    </message>
    <message>
        <source>Portable band mill</source>
        <translation>Serraria móvel de fita</translation>
    </message>
    <message>
        <source>Twin or gang line</source>
        <translation>Linha geminada ou múltipla</translation>
    </message>
</context>
<context>
    <name>model.saw</name>
    <message>
        <source>Cant sawing</source>
        <translation>Corte com semibloco</translation>
    </message>
    <message>
        <source>Live sawing</source>
        <translation>Corte paralelo</translation>
    </message>
    <message>
        <source>Quarter, alternating faces</source>
        <translation>Radial, faces alternadas</translation>
    </message>
    <message>
        <source>Quarter, parallel cuts</source>
        <translation>Radial, cortes paralelos</translation>
    </message>
    <message>
        <source>Several cants</source>
        <translation>Vários semiblocos</translation>
    </message>
    <message>
        <source>the margins on both sides would take up the whole of any cut</source>
        <translation>as folgas dos dois lados ocupariam todo o corte</translation>
    </message>
    <message>
        <source>three-phase cannot keep such a limit, as the exact search does</source>
        <translation>o método de três fases não respeita esse limite, como faz a busca exata</translation>
    </message>
    <message>
        <source>three-phase serves only the methods live and quarter</source>
        <translation>three-phase só serve aos métodos live e quarter</translation>
    </message>
</context>
<context>
    <name>model.setup</name>
    <message>
        <source>is over the limit of {limit} cuts</source>
        <translation>passa do limite de {limit} cortes</translation>
    </message>
</context>
<context>
    <name>model.setup_text</name>
    <message>
        <source>A set-up has at most {limit} cuts.</source>
        <translation>Um esquema tem no máximo {limit} cortes.</translation>
    </message>
    <message>
        <source>After @, type how far the sizes lie off centre.</source>
        <translation>Depois de @, digite quanto as medidas ficam fora do centro.</translation>
    </message>
    <message>
        <source>Rows of slices: {rows}. Cants: {cants}. Put each cant of the first pass in square brackets.</source>
        <translation>Listas de fatias: {rows}. Semiblocos: {cants}. Ponha cada semibloco da primeira passada entre colchetes.</translation>
    </message>
    <message>
        <source>Square brackets mark a cant, so they belong in the first pass.</source>
        <translation>Os colchetes marcam um semibloco, por isso ficam na primeira passada.</translation>
    </message>
    <message>
        <source>The text is over the limit of {limit} characters.</source>
        <translation>O texto passa do limite de {limit} caracteres.</translation>
    </message>
    <message>
        <source>Type the cant’s slices too, such as {example}.</source>
        <translation>Digite também as fatias do semibloco, como {example}.</translation>
    </message>
    <message>
        <source>Type the sizes in order, such as {example}.</source>
        <translation>Digite as medidas em ordem, como {example}.</translation>
    </message>
    <message>
        <source>Waste, in round brackets, must lie between two sizes.</source>
        <translation>A sobra, entre parênteses, deve ficar entre duas medidas.</translation>
    </message>
    <message>
        <source>{size} is no size to saw: it must be from {least} to {most}.</source>
        <translation>{size} não é uma medida que se serre: deve ficar entre {least} e {most}.</translation>
    </message>
    <message>
        <source>{text} could be a fraction or two sizes. Put a space on each side of a slash that parts two sizes.</source>
        <translation>{text} pode ser uma fração ou duas medidas. Ponha um espaço de cada lado da barra que separa duas medidas.</translation>
    </message>
    <message>
        <source>{text} is not a size. Write sizes as in {example}.</source>
        <translation>{text} não é uma medida. Escreva as medidas como em {example}.</translation>
    </message>
</context>
<context>
    <name>model.stem</name>
    <message>
        <source>can be 0 only at the tip</source>
        <translation>só pode ser 0 na ponta</translation>
    </message>
    <message>
        <source>is over the limit of {limit} marks</source>
        <translation>passa do limite de {limit} marcas</translation>
    </message>
    <message>
        <source>is over the limit of {limit} measures</source>
        <translation>passa do limite de {limit} medidas</translation>
    </message>
    <message>
        <source>measure {count} must be a place and a diameter</source>
        <translation>a medida {count} deve ser uma posição e um diâmetro</translation>
    </message>
    <message>
        <source>must be a list of places</source>
        <translation>deve ser uma lista de posições</translation>
    </message>
    <message>
        <source>must lie beyond the start of the stretch</source>
        <translation>deve ficar além do início do trecho</translation>
    </message>
    <message>
        <source>needs a diameter at two places or more</source>
        <translation>precisa de um diâmetro em duas posições ou mais</translation>
    </message>
    <message>
        <source>place {count}: {cause}</source>
        <translation>posição {count}: {cause}</translation>
    </message>
    <message>
        <source>the diameter at {place}: {cause}</source>
        <translation>o diâmetro em {place}: {cause}</translation>
    </message>
    <message>
        <source>{place} is given twice</source>
        <translation>{place} aparece duas vezes</translation>
    </message>
    <message>
        <source>{place} is not on the stem</source>
        <translation>{place} fica fora do fuste</translation>
    </message>
    <message>
        <source>{place} is out of order: it follows {before}</source>
        <translation>{place} está fora de ordem: vem depois de {before}</translation>
    </message>
</context>
<context>
    <name>planning.bucking.rules</name>
    <message>
        <source>No log lengths are given, so the stems cannot be bucked.</source>
        <translation>Não há comprimentos de tora, então os fustes não podem ser traçados.</translation>
    </message>
    <message>
        <source>No piece is ticked, so the logs would give no boards.</source>
        <translation>Nenhuma peça está marcada, então as toras não dariam tábuas.</translation>
    </message>
    <message>
        <source>The job has no stems.</source>
        <translation>O trabalho não tem fustes.</translation>
    </message>
</context>
<context>
    <name>planning.bucking.wording</name>
    <message>
        <source>Gain over {length} logs only</source>
        <translation>Ganho sobre só toras de {length}</translation>
    </message>
    <message>
        <source>Log lengths: {lengths}. Trim: {trim}. Least top diameter: {diameter}.</source>
        <translation>Comprimentos de tora: {lengths}. Sobremedida: {trim}. Menor diâmetro na ponta: {diameter}.</translation>
    </message>
    <message>
        <source>Log {number}</source>
        <translation>Tora {number}</translation>
    </message>
    <message>
        <source>Log {number}: {length}, top {diameter}, taper {taper}</source>
        <translation>Tora {number}: {length}, ponta {diameter}, conicidade {taper}</translation>
    </message>
    <message>
        <source>Pulp</source>
        <translation>Celulose</translation>
    </message>
    <message>
        <source>Stems that give no log worth sawing: {count}.</source>
        <translation>Fustes sem nenhuma tora que valha serrar: {count}.</translation>
    </message>
    <message>
        <source>The search was long, so some stems were cut by estimate and may give more: {count}.</source>
        <translation>A busca foi longa, então alguns fustes foram traçados por estimativa e podem render mais: {count}.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
</context>
<context>
    <name>planning.order.highs</name>
    <message>
        <source>The plan could not be worked out, through no fault of the order ({cause}). Save the job, start SawDesk again and plan once more.</source>
        <translation>Não foi possível calcular o plano, e a causa não está no pedido ({cause}). Salve o trabalho, abra o SawDesk de novo e planeje outra vez.</translation>
    </message>
</context>
<context>
    <name>planning.order.paper_model</name>
    <message>
        <source>The paper’s model cannot make exactly this order from this stock.</source>
        <translation>O modelo do artigo não consegue produzir exatamente este pedido com este estoque.</translation>
    </message>
</context>
<context>
    <name>planning.order.pricing</name>
    <message>
        <source>The margin has no end: the stock of {log} is unlimited, and so is the market for {piece}. One of them needs a limit: give the log class a stock, or the piece a market limit (max_quantity_m3).</source>
        <translation>A margem não tem fim: o estoque de {log} é ilimitado, assim como o mercado de {piece}. Um dos dois precisa de um limite: dê um estoque à classe de toras, ou à peça um limite de mercado (max_quantity_m3).</translation>
    </message>
    <message>
        <source>The margin has no end: {log} pays in chips and sawdust alone, so it needs a stock.</source>
        <translation>A margem não tem fim: {log} se paga só com cavacos e serragem, por isso precisa de um estoque.</translation>
    </message>
</context>
<context>
    <name>planning.order.saved</name>
    <message>
        <source>The plan does not match its job, so it is withheld. Plan the order again.</source>
        <translation>O plano não corresponde ao seu trabalho, por isso não é mostrado. Planeje o pedido de novo.</translation>
    </message>
</context>
<context>
    <name>planning.order.wording</name>
    <message>
        <source>1 log of {log}, pattern {number}</source>
        <translation>1 tora de {log}, padrão {number}</translation>
    </message>
    <message>
        <source>1 quarter of {log}, pattern {number}</source>
        <translation>1 quarto de {log}, padrão {number}</translation>
    </message>
    <message>
        <source>Boards lost to the limit on patterns: {boards}. Without it the plan has {count} patterns.</source>
        <translation>Tábuas perdidas pelo limite de padrões: {boards}. Sem ele, o plano tem {count} padrões.</translation>
    </message>
    <message>
        <source>Further logs that would make it up: {logs}.</source>
        <translation>Toras a mais que o completariam: {logs}.</translation>
    </message>
    <message>
        <source>Greatest margin</source>
        <translation>Maior margem</translation>
    </message>
    <message>
        <source>It is not known how near this plan is to the best.</source>
        <translation>Não se sabe quão perto do melhor este plano está.</translation>
    </message>
    <message>
        <source>Log {log}, pattern {number}</source>
        <translation>Tora {log}, padrão {number}</translation>
    </message>
    <message>
        <source>No class’s own set-up gives {piece}.</source>
        <translation>Nenhum esquema próprio das classes dá {piece}.</translation>
    </message>
    <message>
        <source>No log has a cost, so the plan uses the least log volume.</source>
        <translation>Nenhuma tora tem custo, então o plano usa o menor volume de toras.</translation>
    </message>
    <message>
        <source>No log in stock pays for its sawing.</source>
        <translation>Nenhuma tora do estoque paga o seu desdobro.</translation>
    </message>
    <message>
        <source>No pattern with {piece} was found: it needs a larger or straighter log.</source>
        <translation>Não foi encontrado padrão com {piece}: é preciso uma tora maior ou mais reta.</translation>
    </message>
    <message>
        <source>No plan has a greater margin.</source>
        <translation>Nenhum plano tem margem maior.</translation>
    </message>
    <message>
        <source>No plan has a margin over {margin}: a gap of {gap}.</source>
        <translation>Nenhum plano tem margem acima de {margin}: uma diferença de {gap}.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards for less.</source>
        <translation>Nenhum plano faz as tábuas pedidas por menos.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards for under {cost}: a gap of {gap}.</source>
        <translation>Nenhum plano faz as tábuas pedidas por menos de {cost}: uma diferença de {gap}.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards from less wood.</source>
        <translation>Nenhum plano faz as tábuas pedidas com menos madeira.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards from under {volume} of logs: a gap of {gap}.</source>
        <translation>Nenhum plano faz as tábuas pedidas com menos de {volume} de toras: uma diferença de {gap}.</translation>
    </message>
    <message>
        <source>Nothing is ordered: no piece has a quantity.</source>
        <translation>Não há pedido: nenhuma peça tem quantidade.</translation>
    </message>
    <message>
        <source>Nothing sells: no piece has a price.</source>
        <translation>Nada se vende: nenhuma peça tem preço.</translation>
    </message>
    <message>
        <source>One more board is an average over many, as logs are sawn whole.</source>
        <translation>“Uma tábua a mais” é a média de muitas, pois as toras são serradas inteiras.</translation>
    </message>
    <message>
        <source>Order and side lumber</source>
        <translation>Pedido e tábuas laterais</translation>
    </message>
    <message>
        <source>PARTIAL PLAN: it does not fill the order. Missing boards: {boards}.</source>
        <translation>PLANO PARCIAL: não atende todo o pedido. Tábuas em falta: {boards}.</translation>
    </message>
    <message>
        <source>Partial order plan</source>
        <translation>Plano parcial do pedido</translation>
    </message>
    <message>
        <source>Plan for margin</source>
        <translation>Plano por margem</translation>
    </message>
    <message>
        <source>Side lumber is every priced board beyond the order, as far as its market goes.</source>
        <translation>Tábuas laterais são todas as tábuas com preço além do pedido, até onde vai o seu mercado.</translation>
    </message>
    <message>
        <source>That is a cautious figure: a better plan would probably gain much less.</source>
        <translation>É um valor cauteloso: um plano melhor provavelmente ganharia bem menos.</translation>
    </message>
    <message>
        <source>The four quarters of a log may be sawn to different patterns.</source>
        <translation>Os quartos de uma mesma tora podem ser serrados com padrões diferentes.</translation>
    </message>
    <message>
        <source>The job has no log classes.</source>
        <translation>O trabalho não tem classes de toras.</translation>
    </message>
    <message>
        <source>The limit on patterns adds {amount} ({percent}). Without it the plan has {count} patterns.</source>
        <translation>O limite de padrões acrescenta {amount} ({percent}). Sem ele, o plano tem {count} padrões.</translation>
    </message>
    <message>
        <source>The limit on patterns takes {amount} from the margin. Without it the plan has {count} patterns.</source>
        <translation>O limite de padrões tira {amount} da margem. Sem ele, o plano tem {count} padrões.</translation>
    </message>
    <message>
        <source>The order only</source>
        <translation>Só o pedido</translation>
    </message>
    <message>
        <source>The search was stopped early. This plan can be sawn, but a better one may exist.</source>
        <translation>A busca parou antes do fim. Este plano pode ser serrado, mas talvez exista um melhor.</translation>
    </message>
    <message>
        <source>The stock would fill it if more patterns were allowed.</source>
        <translation>O estoque bastaria se fossem permitidos mais padrões.</translation>
    </message>
    <message>
        <source>These classes have no cost, so they count as free: {logs}.</source>
        <translation>Estas classes não têm custo e contam como grátis: {logs}.</translation>
    </message>
    <message>
        <source>Worth paying is the most that one more log of the class adds to the margin, before its cost.</source>
        <translation>Vale pagar é o máximo que mais uma tora da classe soma à margem, antes do seu custo.</translation>
    </message>
    <message>
        <source>{count} logs of {log}, pattern {number}</source>
        <translation>{count} toras de {log}, padrão {number}</translation>
    </message>
    <message>
        <source>{count} of {name}</source>
        <translation>{count} de {name}</translation>
    </message>
    <message>
        <source>{count} quarters of {log}, pattern {number}</source>
        <translation>{count} quartos de {log}, padrão {number}</translation>
    </message>
    <message>
        <source>{list} and {count} more</source>
        <translation>{list} e mais {count}</translation>
    </message>
    <message>
        <source>{piece} is switched off.</source>
        <translation>A peça {piece} está desativada.</translation>
    </message>
</context>
<context>
    <name>planning.studies.baseline</name>
    <message>
        <source>aim of the plan</source>
        <translation>objetivo do plano</translation>
    </message>
    <message>
        <source>kerf {old} → {new}</source>
        <translation>espessura de corte {old} → {new}</translation>
    </message>
    <message>
        <source>limit on patterns</source>
        <translation>limite de padrões</translation>
    </message>
    <message>
        <source>log classes</source>
        <translation>classes de toras</translation>
    </message>
    <message>
        <source>picked patterns</source>
        <translation>padrões escolhidos</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>peças</translation>
    </message>
    <message>
        <source>prices</source>
        <translation>preços</translation>
    </message>
    <message>
        <source>saw settings</source>
        <translation>ajustes da serra</translation>
    </message>
    <message>
        <source>the aim</source>
        <translation>o objetivo</translation>
    </message>
</context>
<context>
    <name>planning.studies.diameters</name>
    <message>
        <source>A diameter must be from {least} to {most}.</source>
        <translation>O diâmetro deve ficar entre {least} e {most}.</translation>
    </message>
    <message>
        <source>A log of {diameter} has no wood under its bark.</source>
        <translation>Uma tora de {diameter} não tem madeira sob a casca.</translation>
    </message>
    <message>
        <source>The first diameter must not be larger than the last.</source>
        <translation>O primeiro diâmetro não pode ser maior que o último.</translation>
    </message>
</context>
<context>
    <name>planning.studies.lifting</name>
    <message>
        <source>A thinner blade: {size}</source>
        <translation>Lâmina mais fina: {size}</translation>
    </message>
    <message>
        <source>No limits at all</source>
        <translation>Sem limite nenhum</translation>
    </message>
    <message>
        <source>With an edger</source>
        <translation>Com refiladeira</translation>
    </message>
    <message>
        <source>With resawing</source>
        <translation>Com resserra</translation>
    </message>
    <message>
        <source>Without: {limit}</source>
        <translation>Sem: {limit}</translation>
    </message>
</context>
<context>
    <name>planning.studies.methods</name>
    <message>
        <source>Live, three-phase</source>
        <translation>Paralelo, três fases</translation>
    </message>
    <message>
        <source>Quarter, three-phase</source>
        <translation>Radial, três fases</translation>
    </message>
</context>
<context>
    <name>planning.studies.scenarios</name>
    <message>
        <source>{count} pieces are switched on, which is over the limit of {limit} for scenarios.</source>
        <translation>Há {count} peças ativas, o que passa do limite de {limit} para cenários.</translation>
    </message>
</context>
<context>
    <name>planning.studies.sorting</name>
    <message>
        <source>Give a diameter, a space and the number of logs.</source>
        <translation>Informe um diâmetro, um espaço e o número de toras.</translation>
    </message>
    <message>
        <source>Log counts, line {line}: {cause}</source>
        <translation>Contagem de toras, linha {line}: {cause}</translation>
    </message>
    <message>
        <source>No log of the tally belongs among classes of this length.</source>
        <translation>Nenhuma tora do romaneio cabe nas classes deste comprimento.</translation>
    </message>
    <message>
        <source>None of the counted logs lies in this range of diameters.</source>
        <translation>Nenhuma das toras contadas está nesta faixa de diâmetros.</translation>
    </message>
    <message>
        <source>The log counts are all zero.</source>
        <translation>Todas as contagens de toras são zero.</translation>
    </message>
    <message>
        <source>The number of logs must be from 0 to {most}.</source>
        <translation>O número de toras deve ficar entre 0 e {most}.</translation>
    </message>
</context>
<context>
    <name>planning.tally.generator</name>
    <message>
        <source>generated {number}</source>
        <translation>gerada {number}</translation>
    </message>
    <message>
        <source>the first number must not be larger than the second</source>
        <translation>o primeiro número não pode ser maior que o segundo</translation>
    </message>
</context>
<context>
    <name>planning.tally.simulation</name>
    <message>
        <source>The job has no tally. Add its logs in the Tally tab, or with the key “tally”.</source>
        <translation>O trabalho não tem romaneio. Adicione as toras na aba Romaneio ou com a chave “tally”.</translation>
    </message>
    <message>
        <source>The tally’s boards are over the limit of {limit}. Use fewer logs.</source>
        <translation>As tábuas do romaneio passam do limite de {limit}. Use menos toras.</translation>
    </message>
</context>
<context>
    <name>planning.tally.wording</name>
    <message>
        <source>Eight in ten logs yield from {low} to {high}.</source>
        <translation>Oito em cada dez toras rendem de {low} a {high}.</translation>
    </message>
    <message>
        <source>In a class of over {count} logs, the scanner’s gain, the margin and the wood balance are estimated from {count} logs of all its sizes.</source>
        <translation>Numa classe com mais de {count} toras, o ganho do scanner, a margem e o balanço da madeira são estimados com {count} toras de todos os seus tamanhos.</translation>
    </message>
    <message>
        <source>Logs in no class, which are left out: {count}.</source>
        <translation>Toras sem classe, que ficam de fora: {count}.</translation>
    </message>
    <message>
        <source>Logs that give no board: {count}.</source>
        <translation>Toras que não dão nenhuma tábua: {count}.</translation>
    </message>
    <message>
        <source>Logs that were generated, not measured: {count}.</source>
        <translation>Toras geradas, não medidas: {count}.</translation>
    </message>
    <message>
        <source>No log of the tally falls in this class.</source>
        <translation>Nenhuma tora do romaneio cai nesta classe.</translation>
    </message>
    <message>
        <source>Not complete: the figures marked – were still being worked out.</source>
        <translation>Incompleto: os números marcados com – ainda estavam sendo calculados.</translation>
    </message>
    <message>
        <source>The ideal log’s set-up</source>
        <translation>Esquema da tora ideal</translation>
    </message>
    <message>
        <source>The logs yield from {low} to {high}.</source>
        <translation>As toras rendem de {low} a {high}.</translation>
    </message>
    <message>
        <source>Their boards are worth from {low} to {high} a log.</source>
        <translation>As tábuas valem de {low} a {high} por tora.</translation>
    </message>
    <message>
        <source>Your set-up</source>
        <translation>O seu esquema</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.breakdown</name>
    <message>
        <source>This pattern cannot be sawn: no straight cut parts its boards.</source>
        <translation>Este padrão não pode ser serrado: nenhum corte reto separa suas tábuas.</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.cut</name>
    <message>
        <source>{off}, leaving {left}</source>
        <translation>{off} + {left}</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.instructions</name>
    <message>
        <source>Bark {support}.</source>
        <translation>Casca {support}.</translation>
    </message>
    <message>
        <source>Centre line {height} above the bed.</source>
        <translation>Eixo {height} acima da mesa.</translation>
    </message>
    <message>
        <source>Centre line {height} from the fence.</source>
        <translation>Eixo a {height} da guia.</translation>
    </message>
    <message>
        <source>Centre line {height} from the knees.</source>
        <translation>Eixo a {height} dos esquadros.</translation>
    </message>
    <message>
        <source>Clamp them together on edge.</source>
        <translation>Prenda-as juntas, de cutelo.</translation>
    </message>
    <message>
        <source>Clamp them together, one on another.</source>
        <translation>Prenda-as juntas, uma sobre a outra.</translation>
    </message>
    <message>
        <source>Feed it on the marked centre line.</source>
        <translation>Alimente pelo eixo marcado.</translation>
    </message>
    <message>
        <source>Feed it with the marked centre line {size} left of the saw’s.</source>
        <translation>Alimente com o eixo marcado {size} à esquerda do eixo da serra.</translation>
    </message>
    <message>
        <source>Hold it with both flat faces at 45° to the blade.</source>
        <translation>Prenda com as duas faces planas a 45° da lâmina.</translation>
    </message>
    <message>
        <source>Keep the {side}, and measure from it.</source>
        <translation>Conserve a {side} e meça a partir dela.</translation>
    </message>
    <message>
        <source>Keep the {side}: put it {support}.</source>
        <translation>Conserve a {side}: ponha-a {support}.</translation>
    </message>
    <message>
        <source>Lay it flat.</source>
        <translation>Ponha deitada.</translation>
    </message>
    <message>
        <source>Lay its bend along the blade.</source>
        <translation>Ponha a curva paralela à lâmina.</translation>
    </message>
    <message>
        <source>Lay its bend at 45° to the blade.</source>
        <translation>Ponha a curva a 45° da lâmina.</translation>
    </message>
    <message>
        <source>Lay its narrower diameter along the blade.</source>
        <translation>Ponha o diâmetro mais estreito paralelo à lâmina.</translation>
    </message>
    <message>
        <source>Lay its wider diameter along the blade.</source>
        <translation>Ponha o diâmetro mais largo paralelo à lâmina.</translation>
    </message>
    <message>
        <source>Lay its wider diameter at 45° to the blade.</source>
        <translation>Ponha o diâmetro mais largo a 45° da lâmina.</translation>
    </message>
    <message>
        <source>Lift the small end {lift}.</source>
        <translation>Levante a ponta fina {lift}.</translation>
    </message>
    <message>
        <source>Measure from either face.</source>
        <translation>Meça de qualquer face.</translation>
    </message>
    <message>
        <source>Measure from either sawn edge.</source>
        <translation>Meça de qualquer borda serrada.</translation>
    </message>
    <message>
        <source>Measure from its face farther from the pith.</source>
        <translation>Meça da face mais longe da medula.</translation>
    </message>
    <message>
        <source>Measure from its face nearer the pith.</source>
        <translation>Meça da face mais perto da medula.</translation>
    </message>
    <message>
        <source>Measure from its face toward the belly.</source>
        <translation>Meça da face do lado convexo.</translation>
    </message>
    <message>
        <source>Measure from its face toward the hollow side.</source>
        <translation>Meça da face do lado côncavo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge farther from the pith.</source>
        <translation>Meça da borda serrada mais longe da medula.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge nearer the pith.</source>
        <translation>Meça da borda serrada mais perto da medula.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge toward the belly.</source>
        <translation>Meça da borda serrada do lado convexo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge toward the hollow side.</source>
        <translation>Meça da borda serrada do lado côncavo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge.</source>
        <translation>Meça da borda serrada.</translation>
    </message>
    <message>
        <source>Measure from its tip toward the small end.</source>
        <translation>Meça do bico que aponta para a ponta fina.</translation>
    </message>
    <message>
        <source>Measure from the large end.</source>
        <translation>Meça da ponta grossa.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward its edge farther from the pith.</source>
        <translation>Meça do eixo marcado para a borda mais longe da medula.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward its edge nearer the pith.</source>
        <translation>Meça do eixo marcado para a borda mais perto da medula.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward the belly.</source>
        <translation>Meça do eixo marcado para o lado convexo.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward the hollow side.</source>
        <translation>Meça do eixo marcado para o lado côncavo.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line.</source>
        <translation>Meça do eixo marcado.</translation>
    </message>
    <message>
        <source>Measure from the sharp edge of its bevel.</source>
        <translation>Meça da quina viva do chanfro.</translation>
    </message>
    <message>
        <source>Measure from the small end.</source>
        <translation>Meça da ponta fina.</translation>
    </message>
    <message>
        <source>Put either flat face {support}.</source>
        <translation>Ponha uma das faces planas {support}.</translation>
    </message>
    <message>
        <source>Put either sawn edge {support}.</source>
        <translation>Ponha qualquer borda serrada {support}.</translation>
    </message>
    <message>
        <source>Put its belly on the right.</source>
        <translation>Ponha o lado convexo à direita.</translation>
    </message>
    <message>
        <source>Put its belly {support}.</source>
        <translation>Ponha o lado convexo {support}.</translation>
    </message>
    <message>
        <source>Put its edge farther from the pith on the right.</source>
        <translation>Ponha à direita a borda mais longe da medula.</translation>
    </message>
    <message>
        <source>Put its edge nearer the pith on the right.</source>
        <translation>Ponha à direita a borda mais perto da medula.</translation>
    </message>
    <message>
        <source>Put its hollow side on the right.</source>
        <translation>Ponha o lado côncavo à direita.</translation>
    </message>
    <message>
        <source>Put its hollow side {support}.</source>
        <translation>Ponha o lado côncavo {support}.</translation>
    </message>
    <message>
        <source>Put the {side} {support}.</source>
        <translation>Ponha {support}: {side}.</translation>
    </message>
    <message>
        <source>Put {size} of packing {support}.</source>
        <translation>Ponha um calço de {size} {support}.</translation>
    </message>
    <message>
        <source>Set its point {height} above the bed at both ends.</source>
        <translation>Ponha o vértice {height} acima da mesa nas duas pontas.</translation>
    </message>
    <message>
        <source>Set its point {height} from the knees at both ends.</source>
        <translation>Ponha o vértice a {height} dos esquadros nas duas pontas.</translation>
    </message>
    <message>
        <source>Set the small end out {lift}.</source>
        <translation>Afaste a ponta fina {lift}.</translation>
    </message>
    <message>
        <source>Stand it on edge.</source>
        <translation>Ponha de cutelo.</translation>
    </message>
    <message>
        <source>Take the rest: same flat face {support}.</source>
        <translation>Pegue o resto: a mesma face plana {support}.</translation>
    </message>
    <message>
        <source>Then measure from the edge just sawn.</source>
        <translation>Depois meça da borda recém-serrada.</translation>
    </message>
    <message>
        <source>Then measure from the end just cut.</source>
        <translation>Depois meça da ponta recém-cortada.</translation>
    </message>
    <message>
        <source>Then measure from the face just sawn.</source>
        <translation>Depois meça da face recém-serrada.</translation>
    </message>
    <message>
        <source>Turn both halves together a quarter turn.</source>
        <translation>Gire 90° as duas metades juntas.</translation>
    </message>
    <message>
        <source>Turn it a quarter turn.</source>
        <translation>Gire 90°.</translation>
    </message>
    <message>
        <source>Turn it over: new edge {support}.</source>
        <translation>Vire: borda nova {support}.</translation>
    </message>
    <message>
        <source>Turn it over: new face flat {support}.</source>
        <translation>Vire: face nova {support}.</translation>
    </message>
    <message>
        <source>Turn the rest: other flat face {support}.</source>
        <translation>Gire o resto: a outra face plana {support}.</translation>
    </message>
    <message>
        <source>Turn the stack over: new edges {support}.</source>
        <translation>Vire o pacote: bordas novas {support}.</translation>
    </message>
    <message>
        <source>against the fence</source>
        <translation>contra a guia</translation>
    </message>
    <message>
        <source>against the knees</source>
        <translation>contra os esquadros</translation>
    </message>
    <message>
        <source>on the bed</source>
        <translation>na mesa</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.sequence</name>
    <message>
        <source>Stack {number}</source>
        <translation>Pacote {number}</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.wording</name>
    <message>
        <source>Blank {number}</source>
        <translation>Peça bruta {number}</translation>
    </message>
    <message>
        <source>Block {number}</source>
        <translation>Bloco {number}</translation>
    </message>
    <message>
        <source>Chalk the centre line on side pieces that run out before the small end.</source>
        <translation>Risque o eixo com giz nas peças laterais que não chegam à ponta fina.</translation>
    </message>
    <message>
        <source>Edger</source>
        <translation>Refiladeira</translation>
    </message>
    <message>
        <source>Edging</source>
        <translation>Refilo</translation>
    </message>
    <message>
        <source>Empty cant</source>
        <translation>Semibloco sem tábuas</translation>
    </message>
    <message>
        <source>Empty flitch</source>
        <translation>Prancha sem tábuas</translation>
    </message>
    <message>
        <source>Empty slice</source>
        <translation>Fatia sem tábuas</translation>
    </message>
    <message>
        <source>First mark the centre lines on both ends, as a cross through the pith.</source>
        <translation>Primeiro marque os eixos nas duas pontas, em cruz pela medula.</translation>
    </message>
    <message>
        <source>Flitch, {size}</source>
        <translation>Prancha, {size}</translation>
    </message>
    <message>
        <source>Four quarters</source>
        <translation>Quatro quartos de tora</translation>
    </message>
    <message>
        <source>Inner means nearer the pith.</source>
        <translation>“Interna” quer dizer mais perto da medula.</translation>
    </message>
    <message>
        <source>Left and right are as seen from the small end, to the blade’s middle. A spacer is the wood between that kerf and the one before. Other settings run to the blade’s near side.</source>
        <translation>Esquerda e direita são vistas da ponta fina, até o meio da lâmina. O espaçador é a madeira entre esse corte e o anterior. As outras cotas vão até o lado mais próximo da lâmina.</translation>
    </message>
    <message>
        <source>New means just sawn.</source>
        <translation>“Nova” quer dizer recém-serrada.</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>Destopo</translation>
    </message>
    <message>
        <source>Over means beyond the sawn size.</source>
        <translation>A mais é além da medida serrada.</translation>
    </message>
    <message>
        <source>Pack the wood up until its centre line is where the list says at both ends, as near as a tape reads.</source>
        <translation>Calce a madeira até o eixo ficar onde a lista indica nas duas pontas, com a precisão da trena.</translation>
    </message>
    <message>
        <source>Quarter</source>
        <translation>Quarto de tora</translation>
    </message>
    <message>
        <source>Quarter the log</source>
        <translation>Divida a tora em quatro</translation>
    </message>
    <message>
        <source>Resaw machine</source>
        <translation>Resserradeira</translation>
    </message>
    <message>
        <source>Saw each of the four quarters</source>
        <translation>Serre cada quarto de tora</translation>
    </message>
    <message>
        <source>Saw the log</source>
        <translation>Serre a tora</translation>
    </message>
    <message>
        <source>Second saw</source>
        <translation>Segunda serra</translation>
    </message>
    <message>
        <source>Settings run to the blade’s near side, kerf included.</source>
        <translation>As cotas vão até o lado mais próximo da lâmina, com o corte incluído.</translation>
    </message>
    <message>
        <source>Settings run to the blade’s underside, kerf included.</source>
        <translation>As cotas vão até a face inferior da lâmina e incluem a espessura de corte.</translation>
    </message>
    <message>
        <source>Settings run to the blade’s underside, or on other saws to its near side, kerf included.</source>
        <translation>As cotas vão até a face inferior da lâmina ou, nas outras serras, até o lado mais próximo, e incluem a espessura de corte.</translation>
    </message>
    <message>
        <source>Slab</source>
        <translation>Costaneira</translation>
    </message>
    <message>
        <source>Slice {number}</source>
        <translation>Fatia {number}</translation>
    </message>
    <message>
        <source>Slice, {size}</source>
        <translation>Fatia, {size}</translation>
    </message>
    <message>
        <source>Take care: some settings fall between the marks of the {step} scale.</source>
        <translation>Atenção: algumas cotas caem entre as marcas da escala de {step}.</translation>
    </message>
    <message>
        <source>The belly is the outside of the bend.</source>
        <translation>O lado convexo é o de fora da curva.</translation>
    </message>
    <message>
        <source>The main saw’s settings are marks of its {step} scale.</source>
        <translation>As cotas da serra principal são marcas da sua escala de {step}.</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>O resto</translation>
    </message>
    <message>
        <source>Trim saw</source>
        <translation>Destopadeira</translation>
    </message>
    <message>
        <source>Two halves</source>
        <translation>Duas metades</translation>
    </message>
    <message>
        <source>Waste slab</source>
        <translation>Costaneira</translation>
    </message>
    <message>
        <source>bed</source>
        <translation>mesa</translation>
    </message>
    <message>
        <source>belly edge</source>
        <translation>borda convexa</translation>
    </message>
    <message>
        <source>belly face</source>
        <translation>face convexa</translation>
    </message>
    <message>
        <source>centre line</source>
        <translation>eixo</translation>
    </message>
    <message>
        <source>centre, left</source>
        <translation>eixo, esquerda</translation>
    </message>
    <message>
        <source>centre, right</source>
        <translation>eixo, direita</translation>
    </message>
    <message>
        <source>centre, to belly</source>
        <translation>eixo, ao convexo</translation>
    </message>
    <message>
        <source>centre, to hollow</source>
        <translation>eixo, ao côncavo</translation>
    </message>
    <message>
        <source>either face</source>
        <translation>qualquer face</translation>
    </message>
    <message>
        <source>fence</source>
        <translation>guia</translation>
    </message>
    <message>
        <source>hollow edge</source>
        <translation>borda côncava</translation>
    </message>
    <message>
        <source>hollow face</source>
        <translation>face côncava</translation>
    </message>
    <message>
        <source>inner edge</source>
        <translation>borda interna</translation>
    </message>
    <message>
        <source>inner face</source>
        <translation>face interna</translation>
    </message>
    <message>
        <source>knees</source>
        <translation>esquadros</translation>
    </message>
    <message>
        <source>large end</source>
        <translation>ponta grossa</translation>
    </message>
    <message>
        <source>live edge</source>
        <translation>borda natural</translation>
    </message>
    <message>
        <source>new edge</source>
        <translation>borda nova</translation>
    </message>
    <message>
        <source>new end</source>
        <translation>ponta nova</translation>
    </message>
    <message>
        <source>new face</source>
        <translation>face nova</translation>
    </message>
    <message>
        <source>outer edge</source>
        <translation>borda externa</translation>
    </message>
    <message>
        <source>outer face</source>
        <translation>face externa</translation>
    </message>
    <message>
        <source>sawn edge</source>
        <translation>borda serrada</translation>
    </message>
    <message>
        <source>small end</source>
        <translation>ponta fina</translation>
    </message>
    <message>
        <source>thin tip</source>
        <translation>bico</translation>
    </message>
    <message>
        <source>{name} ({count} alike)</source>
        <translation>{name} ({count} iguais)</translation>
    </message>
    <message>
        <source>{name}: cross-cut</source>
        <translation>{name}: destopar</translation>
    </message>
    <message>
        <source>{name}: resaw, thickness {size}</source>
        <translation>{name}: resserrar, espessura {size}</translation>
    </message>
    <message>
        <source>{name}: rip {strips}</source>
        <translation>{name}: refilar {strips}</translation>
    </message>
    <message>
        <source>{name}: rip, thickness {size}</source>
        <translation>{name}: refilar, espessura {size}</translation>
    </message>
    <message>
        <source>{name}: saw, width {size}</source>
        <translation>{name}: serrar, largura {size}</translation>
    </message>
    <message>
        <source>{size} left</source>
        <translation>{size} à esquerda</translation>
    </message>
    <message>
        <source>{size} over</source>
        <translation>{size} a mais</translation>
    </message>
    <message>
        <source>{size} right</source>
        <translation>{size} à direita</translation>
    </message>
    <message>
        <source>{size} wide</source>
        <translation>largura {size}</translation>
    </message>
</context>
<context>
    <name>sawing.figures.kerf_loss</name>
    <message>
        <source>The cross-cut’s kerf costs wood: a log {more} longer would give {lengths} of {piece} end to end.</source>
        <translation>A espessura do corte de destopo custa madeira: uma tora {more} mais longa daria {lengths} de {piece}, topo a topo.</translation>
    </message>
</context>
<context>
    <name>sawing.obstacles</name>
    <message>
        <source>Fits no log: it needs a diameter of {size}.</source>
        <translation>Não cabe em nenhuma tora: precisa de {size} de diâmetro.</translation>
    </message>
    <message>
        <source>Fits no log: none is long enough.</source>
        <translation>Não cabe em nenhuma tora: todas são curtas demais.</translation>
    </message>
    <message>
        <source>Fits no log: with {rule} it needs a diameter of {size}.</source>
        <translation>Não cabe em nenhuma tora: com {rule}, precisa de um diâmetro de {size}.</translation>
    </message>
    <message>
        <source>It cannot be quartered.</source>
        <translation>Não é possível dividi-la em quartos.</translation>
    </message>
    <message>
        <source>Never cut, because of the saw: {limits}.</source>
        <translation>Nunca é cortada, por causa da serra: {limits}.</translation>
    </message>
    <message>
        <source>Never cut: a live-edged board has the log’s whole length, which is not one of its lengths.</source>
        <translation>Nunca é cortada: uma tábua de borda natural tem todo o comprimento da tora, que não é um dos seus.</translation>
    </message>
    <message>
        <source>Never cut: a live-edged board spans the log, so it does not count as quartersawn.</source>
        <translation>Nunca é cortada: uma tábua de borda natural atravessa a tora, por isso não conta como radial.</translation>
    </message>
    <message>
        <source>Never cut: the logs bend too much for the pith to stay in its middle third.</source>
        <translation>Nunca é cortada: as toras são curvas demais para a medula ficar no seu terço central.</translation>
    </message>
    <message>
        <source>Never cut: this quarter method gives no board with {rule}.</source>
        <translation>Nunca é cortada: este método em quartos não dá tábuas com {rule}.</translation>
    </message>
    <message>
        <source>No cut can pass near its middle.</source>
        <translation>Nenhum corte pode passar perto do centro.</translation>
    </message>
    <message>
        <source>This log is too big for the saw: it is {size} at the butt, and the widest cut is {most}.</source>
        <translation>Esta tora é grande demais para a serra: tem {size} na ponta grossa, e o corte mais largo é de {most}.</translation>
    </message>
    <message>
        <source>a boxed heart</source>
        <translation>a medula no centro</translation>
    </message>
    <message>
        <source>flatsawn grain</source>
        <translation>corte tangencial</translation>
    </message>
    <message>
        <source>quartersawn grain</source>
        <translation>corte radial</translation>
    </message>
</context>
<context>
    <name>sawing.search.three_phase</name>
    <message>
        <source>three-phase cannot keep the rule {rule}</source>
        <translation>o método de três fases não respeita a regra {rule}</translation>
    </message>
</context>
<context>
    <name>sawing.solver</name>
    <message>
        <source>{log}: the set-up cannot be sawn. {cause}</source>
        <translation>{log}: este esquema não pode ser serrado. {cause}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.boards</name>
    <message>
        <source>A board of {piece} {fault}</source>
        <translation>Uma tábua de {piece} {fault}</translation>
    </message>
    <message>
        <source>crosses a face of the quarter.</source>
        <translation>atravessa uma face do quarto de tora.</translation>
    </message>
    <message>
        <source>does not box the heart.</source>
        <translation>não mantém a medula no centro.</translation>
    </message>
    <message>
        <source>has a length that is not allowed.</source>
        <translation>tem um comprimento não permitido.</translation>
    </message>
    <message>
        <source>has a width that is not sold.</source>
        <translation>tem uma largura que não se vende.</translation>
    </message>
    <message>
        <source>has rings at under 45° to its wide face.</source>
        <translation>tem anéis a menos de 45° da face larga.</translation>
    </message>
    <message>
        <source>has the wrong grain.</source>
        <translation>tem a orientação errada dos anéis.</translation>
    </message>
    <message>
        <source>has the wrong size.</source>
        <translation>tem a medida errada.</translation>
    </message>
    <message>
        <source>is not sold at the mean of its two faces.</source>
        <translation>não é vendida pela média das suas duas faces.</translation>
    </message>
    <message>
        <source>is too near the pith.</source>
        <translation>está perto demais da medula.</translation>
    </message>
    <message>
        <source>reaches outside the wood.</source>
        <translation>sai da madeira.</translation>
    </message>
    <message>
        <source>runs past the end of the log.</source>
        <translation>passa da ponta da tora.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.main_saw</name>
    <message>
        <source>A cut is {width} wide at the butt, and the main saw&apos;s widest is {limit}.</source>
        <translation>Um corte tem {width} de largura na ponta grossa, e o maior da serra principal é de {limit}.</translation>
    </message>
    <message>
        <source>A cut would hit the dogs: the last part on the bed must be at least {lowest} thick.</source>
        <translation>Um corte atingiria as garras: a última parte sobre a mesa deve ter pelo menos {lowest} de espessura.</translation>
    </message>
    <message>
        <source>{part} lies between two marks of the scale, whose step is {step}.</source>
        <translation>{part} fica entre duas marcas da escala, cujo passo é de {step}.</translation>
    </message>
    <message>
        <source>{part}: no settings in steps of {step} give {size}. The next size that they give is {next}.</source>
        <translation>{part}: nenhuma cota em passos de {step} dá {size}. A próxima medida possível é {next}.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.naming</name>
    <message>
        <source>Cant {number}, slice {slice}</source>
        <translation>Semibloco {number}, fatia {slice}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.patterns</name>
    <message>
        <source>A board lies in no flitch or slice of the set-up.</source>
        <translation>Uma tábua não fica em nenhuma prancha ou fatia do esquema.</translation>
    </message>
    <message>
        <source>It holds a piece that the job does not offer.</source>
        <translation>Ele contém uma peça que o trabalho não oferece.</translation>
    </message>
    <message>
        <source>It is not its own mirror image.</source>
        <translation>Ele não é simétrico.</translation>
    </message>
    <message>
        <source>It was made for another log class or method.</source>
        <translation>Ele foi feito para outra classe de toras ou outro método.</translation>
    </message>
    <message>
        <source>The pattern for {log} cannot be sawn, so it is withheld. {fault}</source>
        <translation>O padrão para {log} não pode ser serrado, por isso não é mostrado. {fault}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.setups</name>
    <message>
        <source>It has a cant, and the job&apos;s method, {method}, has none.</source>
        <translation>Tem um semibloco, e o método do trabalho, {method}, não tem nenhum.</translation>
    </message>
    <message>
        <source>It has {count} cants, and the job&apos;s method allows one.</source>
        <translation>Tem {count} semiblocos, e o método do trabalho permite um.</translation>
    </message>
    <message>
        <source>The cant does not span the centre of the log.</source>
        <translation>O semibloco não abrange o centro da tora.</translation>
    </message>
    <message>
        <source>The flitches on one side number {count}, and the saw takes at most {limit}.</source>
        <translation>As pranchas de um lado somam {count}, e a serra aceita no máximo {limit}.</translation>
    </message>
    <message>
        <source>The set-up is not its own mirror image, and the saw is set to symmetric.</source>
        <translation>O esquema não é simétrico, e a serra está configurada como simétrica.</translation>
    </message>
    <message>
        <source>{part} crosses a face of the quarter.</source>
        <translation>{part} cruza uma face do quarto de tora.</translation>
    </message>
    <message>
        <source>{part} is {size} thick, and by the job&apos;s method no flitch is thicker than the thickest piece, {limit}.</source>
        <translation>{part} tem {size} de espessura, e pelo método do trabalho nenhuma prancha é mais espessa que a peça mais espessa, {limit}.</translation>
    </message>
    <message>
        <source>{part} is {size} wide, which is wider than the saw takes, {limit}.</source>
        <translation>{part} tem {size} de largura, mais do que a serra aceita, {limit}.</translation>
    </message>
    <message>
        <source>{part} lies {gap} from the part before it, which is less than a full kerf of {kerf}.</source>
        <translation>{part} fica a {gap} da parte anterior, menos que a espessura de corte de {kerf}.</translation>
    </message>
    <message>
        <source>{part} overlaps the part before it.</source>
        <translation>{part} se sobrepõe à parte anterior.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.strips</name>
    <message>
        <source>A board is thinner than its flitch or slice, and resawing is off.</source>
        <translation>Uma tábua é mais fina que a sua prancha ou fatia, e a resserra está desligada.</translation>
    </message>
    <message>
        <source>A flitch or slice has more boards across than the edger rips.</source>
        <translation>Uma prancha ou fatia tem mais tábuas na largura do que a refiladeira corta.</translation>
    </message>
    <message>
        <source>A live-edged board is not a whole flitch of a whole log.</source>
        <translation>Uma tábua de borda natural não é uma prancha inteira de uma tora inteira.</translation>
    </message>
    <message>
        <source>Boards overlap, or no through cut of a full kerf parts them.</source>
        <translation>Há tábuas sobrepostas, ou nenhum corte passante de espessura inteira as separa.</translation>
    </message>
    <message>
        <source>The main saw cannot rip or resaw it with settings on its scale.</source>
        <translation>A serra principal não consegue refilá-lo ou resserrá-lo com cotas da sua escala.</translation>
    </message>
</context>
<context>
    <name>shared</name>
    <message>
        <source>A number is needed.</source>
        <translation>É preciso um número.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Todas as classes</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Casca</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Best set-up found</source>
        <translation>Melhor esquema achado</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Tábuas</translation>
    </message>
    <message>
        <source>Boards as sold</source>
        <translation>Volume comercial</translation>
    </message>
    <message>
        <source>Boards from one log</source>
        <translation>Tábuas de uma tora</translation>
    </message>
    <message>
        <source>Boards from one quarter</source>
        <translation>Tábuas de um quarto</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cant</source>
        <translation>Semibloco</translation>
    </message>
    <message>
        <source>Cant {number}</source>
        <translation>Semibloco {number}</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Mudar o método</translation>
    </message>
    <message>
        <source>Change: {figure}</source>
        <translation>Variação: {figure}</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Cost of the logs</source>
        <translation>Custo das toras</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Crook</source>
        <translation>Tortuosidade</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Lista de traçamento</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>Diâmetros</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Flitch</source>
        <translation>Prancha</translation>
    </message>
    <message>
        <source>Flitch {number}</source>
        <translation>Prancha {number}</translation>
    </message>
    <message>
        <source>For boards free of heart, give a pith clearance.</source>
        <translation>Para tábuas sem medula, informe uma distância da medula.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>A partir de</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source>Girths were turned into diameters.</source>
        <translation>As circunferências foram convertidas em diâmetros.</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Sai</translation>
    </message>
    <message>
        <source>How far the middle of a bent log lies from the straight line between its ends.</source>
        <translation>Quanto o meio de uma tora curva se afasta da reta entre suas pontas.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import a tally</source>
        <translation>Importar um romaneio</translation>
    </message>
    <message>
        <source>Import: {name}</source>
        <translation>Importar: {name}</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>In no class</source>
        <translation>Sem classe</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Em uso</translation>
    </message>
    <message>
        <source>Is the bark really {size} thick?</source>
        <translation>A casca tem mesmo {size} de espessura?</translation>
    </message>
    <message>
        <source>Is {text} a number of boards?</source>
        <translation>{text} é um número de tábuas?</translation>
    </message>
    <message>
        <source>It is not sawn by the job&apos;s method.</source>
        <translation>Ele não segue o método do trabalho.</translation>
    </message>
    <message>
        <source>Its figures do not match its boards.</source>
        <translation>Seus números não batem com suas tábuas.</translation>
    </message>
    <message>
        <source>Job and prices</source>
        <translation>Trabalho e preços</translation>
    </message>
    <message>
        <source>Keep this set-up</source>
        <translation>Fixar este esquema</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Espessura de corte</translation>
    </message>
    <message>
        <source>Kerf {size}</source>
        <translation>Espessura de corte {size}</translation>
    </message>
    <message>
        <source>Len.</source>
        <translation>Compr.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Less nominal size</source>
        <translation>Menos medida nominal</translation>
    </message>
    <message>
        <source>Less wane</source>
        <translation>Menos esmoado</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Tora</translation>
    </message>
    <message>
        <source>Log class</source>
        <translation>Classe de toras</translation>
    </message>
    <message>
        <source>Log class {name}</source>
        <translation>Classe de toras {name}</translation>
    </message>
    <message>
        <source>Log classes</source>
        <translation>Classes de toras</translation>
    </message>
    <message>
        <source>Log cost</source>
        <translation>Custo da tora</translation>
    </message>
    <message>
        <source>Log under bark</source>
        <translation>Tora sem casca</translation>
    </message>
    <message>
        <source>Log volume</source>
        <translation>Volume das toras</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Toras</translation>
    </message>
    <message>
        <source>Logs by size</source>
        <translation>Toras por medida</translation>
    </message>
    <message>
        <source>Logs in no class</source>
        <translation>Toras sem classe</translation>
    </message>
    <message>
        <source>MBF</source>
        <translation>MBF</translation>
    </message>
    <message>
        <source>Main saw</source>
        <translation>Serra principal</translation>
    </message>
    <message>
        <source>Main-saw cuts</source>
        <translation>Cortes na principal</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Margin for a log</source>
        <translation>Margem por tora</translation>
    </message>
    <message>
        <source>Margin per {unit} of log</source>
        <translation>Margem por {unit} de tora</translation>
    </message>
    <message>
        <source>Margin {amount}</source>
        <translation>Margem {amount}</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Missing boards</source>
        <translation>Tábuas em falta</translation>
    </message>
    <message>
        <source>Most to pay for this log</source>
        <translation>Máximo a pagar pela tora</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>No piece fits any log in this range.</source>
        <translation>Nenhuma peça cabe nas toras desta faixa.</translation>
    </message>
    <message>
        <source>No piece fits this log.</source>
        <translation>Nenhuma peça cabe nesta tora.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing fits this log</source>
        <translation>Nada cabe nesta tora</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Open an example</source>
        <translation>Abrir um exemplo</translation>
    </message>
    <message>
        <source>Order plan</source>
        <translation>Plano do pedido</translation>
    </message>
    <message>
        <source>Ovality</source>
        <translation>Ovalização</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Sobremedida</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Padrão de corte</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Padrões</translation>
    </message>
    <message>
        <source>Patterns are chosen for volume, not value.</source>
        <translation>Os padrões são escolhidos pelo volume, não pelo valor.</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Peça</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Peças</translation>
    </message>
    <message>
        <source>Pin a baseline</source>
        <translation>Fixar uma referência</translation>
    </message>
    <message>
        <source>Plan the order</source>
        <translation>Planejar o pedido</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Visualizar</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>Quarters</source>
        <translation>Quartos</translation>
    </message>
    <message>
        <source>Quartersawn share</source>
        <translation>Parcela radial</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Rip kerf {size}</source>
        <translation>No refilo {size}</translation>
    </message>
    <message>
        <source>Rot</source>
        <translation>Podridão</translation>
    </message>
    <message>
        <source>Rows with a bad or missing cell are left out.</source>
        <translation>As linhas com célula errada ou vazia ficam de fora.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Saved {file}</source>
        <translation>Arquivo salvo: {file}</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Serra</translation>
    </message>
    <message>
        <source>Sawdust</source>
        <translation>Serragem</translation>
    </message>
    <message>
        <source>Sawing</source>
        <translation>Desdobro</translation>
    </message>
    <message>
        <source>Sawn thickness</source>
        <translation>Espessura serrada</translation>
    </message>
    <message>
        <source>Sawn width</source>
        <translation>Largura serrada</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Set, {unit}</source>
        <translation>Cota, {unit}</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>Set-ups compared</source>
        <translation>Comparação de esquemas</translation>
    </message>
    <message>
        <source>Side lumber</source>
        <translation>Tábuas laterais</translation>
    </message>
    <message>
        <source>Slabs and edgings</source>
        <translation>Costaneiras e refilos</translation>
    </message>
    <message>
        <source>Spacer</source>
        <translation>Espaçador</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Começa em</translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>Fuste</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>Fustes</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Estoque</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Switch pieces off</source>
        <translation>Desativar peças</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>Romaneio</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Conicidade</translation>
    </message>
    <message>
        <source>The average is over one log of each class.</source>
        <translation>A média é de uma tora de cada classe.</translation>
    </message>
    <message>
        <source>The figures are for {log}.</source>
        <translation>Os números são para {log}.</translation>
    </message>
    <message>
        <source>The file cannot be read: {cause}</source>
        <translation>Não é possível ler o arquivo: {cause}</translation>
    </message>
    <message>
        <source>The file is damaged or cut short at line {line}, column {column}.</source>
        <translation>O arquivo está danificado ou incompleto na linha {line}, coluna {column}.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>The file is over the limit of {limit} MB.</source>
        <translation>O arquivo passa do limite de {limit} MB.</translation>
    </message>
    <message>
        <source>The name {name} looks garbled. Save the file as xlsx or as UTF-8.</source>
        <translation>O nome {name} parece ter caracteres trocados. Salve o arquivo como xlsx ou em UTF-8.</translation>
    </message>
    <message>
        <source>The set-up is too large: {cause}.</source>
        <translation>O esquema é grande demais: {cause}.</translation>
    </message>
    <message>
        <source>There is already a variant named {name}.</source>
        <translation>Já existe uma variante chamada {name}.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Esse arquivo não existe.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espessura</translation>
    </message>
    <message>
        <source>Three-phase saws only the largest cylinder inside each log.</source>
        <translation>O algoritmo de três fases serra só o maior cilindro que cabe em cada tora.</translation>
    </message>
    <message>
        <source>Three-phase uses only the largest cylinder inside this log.</source>
        <translation>O algoritmo de três fases usa só o maior cilindro que cabe nesta tora.</translation>
    </message>
    <message>
        <source>Three-phase, for comparison</source>
        <translation>Três fases, para comparar</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoje</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Value of boards</source>
        <translation>Valor das tábuas</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Volume missing</source>
        <translation>Volume faltante</translation>
    </message>
    <message>
        <source>Volume of boards</source>
        <translation>Volume das tábuas</translation>
    </message>
    <message>
        <source>Volume ordered</source>
        <translation>Volume pedido</translation>
    </message>
    <message>
        <source>Wall chart</source>
        <translation>Quadro de parede</translation>
    </message>
    <message>
        <source>Wane</source>
        <translation>Esmoado</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>What to saw</source>
        <translation>O que serrar</translation>
    </message>
    <message>
        <source>Where the boards go</source>
        <translation>Destino das tábuas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madeira</translation>
    </message>
    <message>
        <source>Wood balance</source>
        <translation>Balanço da madeira</translation>
    </message>
    <message>
        <source>Worth</source>
        <translation>Valor líquido</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Yield at sawn sizes</source>
        <translation>Rendim. na medida serrada</translation>
    </message>
    <message>
        <source>Yield is the sold volume over the log&apos;s volume under bark.</source>
        <translation>O rendimento é o volume comercial sobre o volume da tora sem casca.</translation>
    </message>
    <message>
        <source>Yield {percent}</source>
        <translation>Rendimento {percent}</translation>
    </message>
    <message>
        <source>Yield, of the log under bark</source>
        <translation>Rendimento, sem casca</translation>
    </message>
    <message>
        <source>a .sawdesk file</source>
        <translation>um arquivo .sawdesk</translation>
    </message>
    <message>
        <source>bd ft</source>
        <translation>bd ft</translation>
    </message>
    <message>
        <source>flatsawn</source>
        <translation>corte tangencial</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>pés</translation>
    </message>
    <message>
        <source>in</source>
        <translation>pol</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>está faltando</translation>
    </message>
    <message>
        <source>live edges</source>
        <translation>bordas naturais</translation>
    </message>
    <message>
        <source>must be a number, not {value}</source>
        <translation>deve ser um número, não {value}</translation>
    </message>
    <message>
        <source>must be one of {options}, not {value}</source>
        <translation>deve ser um destes: {options}; não {value}</translation>
    </message>
    <message>
        <source>nothing fits</source>
        <translation>nada cabe</translation>
    </message>
    <message>
        <source>per {unit}</source>
        <translation>por {unit}</translation>
    </message>
    <message>
        <source>quartersawn</source>
        <translation>corte radial</translation>
    </message>
    <message>
        <source>sharp edge</source>
        <translation>quina viva</translation>
    </message>
    <message>
        <source>stem {number}</source>
        <translation>fuste {number}</translation>
    </message>
    <message>
        <source>the unit of sizes where the file names none (default: mm)</source>
        <translation>a unidade das medidas quando o arquivo não a indica (padrão: mm)</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>até</translation>
    </message>
    <message>
        <source>{column}: {cause}</source>
        <translation>{column}: {cause}</translation>
    </message>
    <message>
        <source>{file} could not be opened.</source>
        <translation>Não foi possível abrir {file}.</translation>
    </message>
    <message>
        <source>{label}: {figure}</source>
        <translation>{label}: {figure}</translation>
    </message>
    <message>
        <source>{text} must rise from the first value to the last.</source>
        <translation>{text} deve crescer do primeiro valor ao último.</translation>
    </message>
    <message>
        <source>{title}, continued</source>
        <translation>{title}, continuação</translation>
    </message>
    <message>
        <source>{width}+ live</source>
        <translation>{width}+ natural</translation>
    </message>
</context>
<context>
    <name>ui.app</name>
    <message>
        <source>SawDesk is getting ready, which takes a minute the first time. You can type meanwhile.</source>
        <translation>O SawDesk está se preparando, o que leva um minuto na primeira vez. Você já pode digitar.</translation>
    </message>
</context>
<context>
    <name>ui.compare.baseline_view</name>
    <message>
        <source>Changed since the baseline: {changes}.</source>
        <translation>Mudou desde a referência: {changes}.</translation>
    </message>
    <message>
        <source>Go back to the baseline</source>
        <translation>Voltar à referência</translation>
    </message>
    <message>
        <source>It has no such class.</source>
        <translation>Não tem essa classe.</translation>
    </message>
    <message>
        <source>Margin before</source>
        <translation>Margem antes</translation>
    </message>
    <message>
        <source>Margin now</source>
        <translation>Margem agora</translation>
    </message>
    <message>
        <source>On average over the classes, the yield changes by {points} and a log’s margin by {amount}.</source>
        <translation>Na média das classes, o rendimento varia {points} e a margem por tora, {amount}.</translation>
    </message>
    <message>
        <source>On average over the classes, the yield changes by {points}.</source>
        <translation>Na média das classes, o rendimento varia {points}</translation>
    </message>
    <message>
        <source>Pin the job as it is now, then change a piece, a log or the saw. This page then shows what the change is worth.</source>
        <translation>Fixe o trabalho como está agora e mude uma peça, uma tora ou a serra. Esta página mostra então quanto vale a mudança.</translation>
    </message>
    <message>
        <source>Pin the job as the baseline</source>
        <translation>Fixar o trabalho como referência</translation>
    </message>
    <message>
        <source>The cost of the order is compared when both the job and its baseline have quantities.</source>
        <translation>O custo do pedido é comparado quando o trabalho e a referência têm quantidades.</translation>
    </message>
    <message>
        <source>The job and its baseline have no log class in common.</source>
        <translation>O trabalho e a referência não têm classe de toras em comum.</translation>
    </message>
    <message>
        <source>The job is the same as its baseline. Change something to see what it is worth.</source>
        <translation>O trabalho está igual à referência. Mude algo para ver quanto vale.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Desafixar</translation>
    </message>
    <message>
        <source>Unpin the baseline</source>
        <translation>Desafixar a referência</translation>
    </message>
    <message>
        <source>Yield before</source>
        <translation>Rendim. antes</translation>
    </message>
    <message>
        <source>Yield now</source>
        <translation>Rendim. agora</translation>
    </message>
</context>
<context>
    <name>ui.compare.buying_view</name>
    <message>
        <source>Dashed lines are today’s classes.</source>
        <translation>As linhas tracejadas são as classes atuais.</translation>
    </message>
    <message>
        <source>Logs are {length} long. Their bark, shape and cost by volume follow the nearest of today’s classes.</source>
        <translation>As toras têm {length}. Casca, forma e custo por volume seguem a classe atual mais próxima.</translation>
    </message>
    <message>
        <source>Margin by volume of log</source>
        <translation>Margem por volume de tora</translation>
    </message>
    <message>
        <source>One log of {diameter}</source>
        <translation>Uma tora de {diameter}</translation>
    </message>
    <message>
        <source>Print this pattern…</source>
        <translation>Imprimir este padrão…</translation>
    </message>
    <message>
        <source>Show one log of</source>
        <translation>Ver uma tora de</translation>
    </message>
    <message>
        <source>Some of the diameters</source>
        <translation>Alguns dos diâmetros</translation>
    </message>
    <message>
        <source>The yield is highest at {diameter}: {percent}.</source>
        <translation>O rendimento é máximo em {diameter}: {percent}.</translation>
    </message>
    <message>
        <source>{figure} is highest at {diameter}: {amount}.</source>
        <translation>{figure} chega ao máximo em {diameter}: {amount}.</translation>
    </message>
</context>
<context>
    <name>ui.compare.fields</name>
    <message>
        <source>Diameters from</source>
        <translation>Diâmetros de</translation>
    </message>
    <message>
        <source>Logs like</source>
        <translation>Toras como</translation>
    </message>
</context>
<context>
    <name>ui.compare.kerf_view</name>
    <message>
        <source>A kerf of {kerf}, not {today}, changes the yield by {points} and a log’s margin by {amount}.</source>
        <translation>Com corte de {kerf}, em vez de {today}, o rendimento varia {points} e a margem por tora, {amount}.</translation>
    </message>
    <message>
        <source>A kerf of {kerf}, not {today}, changes the yield by {points}.</source>
        <translation>Com corte de {kerf}, em vez de {today}, o rendimento varia {points}</translation>
    </message>
    <message>
        <source>Blade</source>
        <translation>Lâmina</translation>
    </message>
    <message>
        <source>Change the kerf</source>
        <translation>Mudar a espessura de corte</translation>
    </message>
    <message>
        <source>Chart the average of all classes</source>
        <translation>Traçar a média de todas as classes</translation>
    </message>
    <message>
        <source>Kerfs</source>
        <translation>Espessuras de corte</translation>
    </message>
    <message>
        <source>Only the main saw’s kerf changes, not the rip saw’s.</source>
        <translation>Só muda o corte da serra principal, não o da refiladeira.</translation>
    </message>
    <message>
        <source>Only the rip saw’s kerf changes, not the main saw’s.</source>
        <translation>Só muda o corte da refiladeira, não o da serra principal.</translation>
    </message>
    <message>
        <source>Rip saw</source>
        <translation>Refiladeira</translation>
    </message>
    <message>
        <source>The dashed line is today’s kerf.</source>
        <translation>A linha tracejada é a espessura de corte atual.</translation>
    </message>
    <message>
        <source>The kerf is {kerf} today. Click the chart to weigh another.</source>
        <translation>A espessura de corte hoje é {kerf}. Clique no gráfico para avaliar outra.</translation>
    </message>
    <message>
        <source>The rip saw’s kerf changes with the main saw’s.</source>
        <translation>O corte da refiladeira muda junto com o da serra principal.</translation>
    </message>
    <message>
        <source>Use this kerf</source>
        <translation>Usar esta espessura</translation>
    </message>
</context>
<context>
    <name>ui.compare.limits_view</name>
    <message>
        <source>Gain for a log</source>
        <translation>Ganho por tora</translation>
    </message>
    <message>
        <source>Give the pieces prices to see the gain in money.</source>
        <translation>Dê preços às peças para ver o ganho em dinheiro.</translation>
    </message>
    <message>
        <source>Lifting any one limit gains nothing on these logs.</source>
        <translation>Tirar um só dos limites não dá ganho nestas toras.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>No limit is in force. Choose your machine under Saw to see what they cost.</source>
        <translation>Não há limites em vigor. Escolha a sua máquina em Serra para ver quanto eles custam.</translation>
    </message>
    <message>
        <source>Not every pattern is proved best, so small differences mean little.</source>
        <translation>Nem todo padrão é comprovadamente o melhor, por isso diferenças pequenas dizem pouco.</translation>
    </message>
    <message>
        <source>Show the average of all classes</source>
        <translation>Mostrar a média de todas as classes</translation>
    </message>
    <message>
        <source>The edger is a typical one: {depth} deep, {count} boards across, kerf {kerf}.</source>
        <translation>A refiladeira é uma típica: {depth} de altura, {count} tábuas lado a lado, corte de {kerf}.</translation>
    </message>
    <message>
        <source>The most that lifting one limit gains is {points} of yield and {amount} a log: {lift}.</source>
        <translation>O maior ganho ao tirar um limite é de {points} de rendimento e {amount} por tora: {lift}.</translation>
    </message>
    <message>
        <source>The most that lifting one limit gains is {points} of yield: {lift}.</source>
        <translation>O maior ganho ao tirar um limite é de {points} de rendimento: {lift}.</translation>
    </message>
    <message>
        <source>{lift} also gives {pieces}.</source>
        <translation>{lift} também dá {pieces}.</translation>
    </message>
</context>
<context>
    <name>ui.compare.method_view</name>
    <message>
        <source>Cuts: {count}</source>
        <translation>Cortes: {count}</translation>
    </message>
    <message>
        <source>Figures are for one whole log. The quarter methods show one of its four quarters.</source>
        <translation>Os números são de uma tora inteira. Os métodos radiais mostram só um quarto de tora.</translation>
    </message>
    <message>
        <source>No method gets a board from {log}.</source>
        <translation>Nenhum método tira tábuas de {log}.</translation>
    </message>
    <message>
        <source>No method gets a higher yield from {log} than the one in use.</source>
        <translation>Nenhum método rende mais em {log} do que o atual.</translation>
    </message>
    <message>
        <source>No method gets more profit from {log} than the one in use.</source>
        <translation>Nenhum método tira mais lucro de {log} do que o atual.</translation>
    </message>
    <message>
        <source>No method gets more value from {log} than the one in use.</source>
        <translation>Nenhum método tira mais valor de {log} do que o atual.</translation>
    </message>
    <message>
        <source>Profit {amount}</source>
        <translation>Lucro {amount}</translation>
    </message>
    <message>
        <source>Quartersawn: {percent}</source>
        <translation>Radial: {percent}</translation>
    </message>
    <message>
        <source>Three-phase is left out, as it cannot keep to this saw’s limits.</source>
        <translation>O método de três fases fica de fora, pois não respeita os limites desta serra.</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Giros</translation>
    </message>
    <message>
        <source>Turns: {count}</source>
        <translation>Giros: {count}</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>Usar este método</translation>
    </message>
    <message>
        <source>Value {amount}</source>
        <translation>Valor {amount}</translation>
    </message>
    <message>
        <source>“{method}” gets the most from {log}: {gain} more than the method in use.</source>
        <translation>“{method}” é o que mais tira de {log}: {gain} a mais que o método atual.</translation>
    </message>
</context>
<context>
    <name>ui.compare.pieces_view</name>
    <message>
        <source>All pieces</source>
        <translation>Todas as peças</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Each row gives the change from sawing all the pieces, the greatest loss first.</source>
        <translation>Cada linha dá a variação em relação a serrar todas as peças, da maior perda para a menor.</translation>
    </message>
    <message>
        <source>Every set can be compared for up to {limit} pieces.</source>
        <translation>Dá para comparar todos os conjuntos com até {limit} peças.</translation>
    </message>
    <message>
        <source>Every set of pieces</source>
        <translation>Cada conjunto de peças</translation>
    </message>
    <message>
        <source>Leaving out any one piece makes the same change: {change}.</source>
        <translation>Tirar qualquer uma das peças dá a mesma variação ({change}).</translation>
    </message>
    <message>
        <source>Leaving out each piece</source>
        <translation>Tirando cada peça</translation>
    </message>
    <message>
        <source>Left out, {most} is missed most ({most_change} on average) and {least} least ({least_change}).</source>
        <translation>A peça que mais faz falta é {most} ({most_change} em média); a que menos faz, {least} ({least_change}).</translation>
    </message>
    <message>
        <source>No piece fits any of the logs.</source>
        <translation>Nenhuma peça cabe em nenhuma das toras.</translation>
    </message>
    <message>
        <source>Only one piece is switched on, so there is nothing to weigh it against.</source>
        <translation>Só uma peça está ativa, então não há com o que compará-la.</translation>
    </message>
    <message>
        <source>Only {pieces}</source>
        <translation>Só {pieces}</translation>
    </message>
    <message>
        <source>Saw only these pieces</source>
        <translation>Serrar só estas peças</translation>
    </message>
    <message>
        <source>Switches the others off.</source>
        <translation>Desativa as outras.</translation>
    </message>
    <message>
        <source>Without {pieces}</source>
        <translation>Sem {pieces}</translation>
    </message>
</context>
<context>
    <name>ui.compare.sorting_view</name>
    <message>
        <source>Adopt the proposed classes</source>
        <translation>Adotar as classes propostas</translation>
    </message>
    <message>
        <source>Against today’s classes: {gain} of boards for a log, and a yield of {after}, not {before}.</source>
        <translation>Em relação às classes atuais: {gain} de tábuas por tora, e rendimento de {after} em vez de {before}.</translation>
    </message>
    <message>
        <source>Against today’s classes: {gain} of profit for a log, and a yield of {after}, not {before}.</source>
        <translation>Em relação às classes de hoje: {gain} de lucro por tora, e rendimento de {after}, em vez de {before}.</translation>
    </message>
    <message>
        <source>Boards from a log</source>
        <translation>Volume por tora</translation>
    </message>
    <message>
        <source>Counted logs outside the range, left out: {count}.</source>
        <translation>Toras contadas fora da faixa, desconsideradas: {count}.</translation>
    </message>
    <message>
        <source>Each class is sawn to the pattern of its smallest log.</source>
        <translation>Cada classe é serrada com o padrão de sua menor tora.</translation>
    </message>
    <message>
        <source>Each log to its own pattern</source>
        <translation>Cada tora com seu padrão</translation>
    </message>
    <message>
        <source>Every diameter counts as equally common.</source>
        <translation>Todos os diâmetros contam como igualmente comuns.</translation>
    </message>
    <message>
        <source>From the tally</source>
        <translation>Do romaneio</translation>
    </message>
    <message>
        <source>Largest log</source>
        <translation>Maior tora</translation>
    </message>
    <message>
        <source>Log counts</source>
        <translation>Contagem de toras</translation>
    </message>
    <message>
        <source>Logs below today’s smallest class count as giving nothing today.</source>
        <translation>Toras abaixo da menor classe atual contam como se hoje não rendessem nada.</translation>
    </message>
    <message>
        <source>More classes than these would gain nothing.</source>
        <translation>Mais classes do que estas não trariam ganho.</translation>
    </message>
    <message>
        <source>Number of classes</source>
        <translation>Número de classes</translation>
    </message>
    <message>
        <source>Optional. On each line, type or paste a diameter and how many logs have it.</source>
        <translation>Opcional. Em cada linha, digite ou cole um diâmetro e quantas toras o têm.</translation>
    </message>
    <message>
        <source>Profit from a log</source>
        <translation>Lucro por tora</translation>
    </message>
    <message>
        <source>Proposed classes</source>
        <translation>Classes propostas</translation>
    </message>
    <message>
        <source>Share of logs</source>
        <translation>Parte das toras</translation>
    </message>
    <message>
        <source>The diameters are those of {count} logs of the tally.</source>
        <translation>Os diâmetros são os de {count} toras do romaneio.</translation>
    </message>
    <message>
        <source>They take the place of today’s classes in this range, whose stock is shared out among them.</source>
        <translation>Elas substituem as classes atuais desta faixa, cujo estoque é repartido entre elas.</translation>
    </message>
    <message>
        <source>Today’s classes</source>
        <translation>Classes atuais</translation>
    </message>
    <message>
        <source>Today’s classes are already the best for these logs.</source>
        <translation>As classes atuais já são as melhores para estas toras.</translation>
    </message>
    <message>
        <source>Use these classes</source>
        <translation>Usar estas classes</translation>
    </message>
    <message>
        <source>Value from a log</source>
        <translation>Valor por tora</translation>
    </message>
</context>
<context>
    <name>ui.compare.tab</name>
    <message>
        <source>Is this better than before?</source>
        <translation>Ficou melhor do que antes?</translation>
    </message>
    <message>
        <source>What do the saw’s limits cost?</source>
        <translation>Quanto custam os limites da serra?</translation>
    </message>
    <message>
        <source>What is a thinner blade worth?</source>
        <translation>Quanto vale uma lâmina mais fina?</translation>
    </message>
    <message>
        <source>Where should we sort?</source>
        <translation>Onde separar as classes?</translation>
    </message>
    <message>
        <source>Which logs should we buy?</source>
        <translation>Quais toras comprar?</translation>
    </message>
    <message>
        <source>Which method?</source>
        <translation>Qual método?</translation>
    </message>
    <message>
        <source>Which pieces earn their place?</source>
        <translation>Quais peças valem a pena?</translation>
    </message>
</context>
<context>
    <name>ui.compare.variants_panel</name>
    <message>
        <source>Compare with it</source>
        <translation>Comparar com ela</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Delete a variant</source>
        <translation>Excluir uma variante</translation>
    </message>
    <message>
        <source>Go back to a variant</source>
        <translation>Voltar a uma variante</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Voltar a ela</translation>
    </message>
    <message>
        <source>Going back changes: {changes}.</source>
        <translation>Voltar a ela muda: {changes}.</translation>
    </message>
    <message>
        <source>Keep a variant</source>
        <translation>Guardar uma variante</translation>
    </message>
    <message>
        <source>Keep as a variant…</source>
        <translation>Guardar como variante…</translation>
    </message>
    <message>
        <source>Makes this variant the baseline.</source>
        <translation>Torna esta variante a referência.</translation>
    </message>
    <message>
        <source>Name of the variant:</source>
        <translation>Nome da variante:</translation>
    </message>
    <message>
        <source>Rename a variant</source>
        <translation>Renomear uma variante</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Saves the pieces, logs, saw and prices in this job, under a name.</source>
        <translation>Guarda neste trabalho, com um nome, as peças, as toras, a serra e os preços.</translation>
    </message>
    <message>
        <source>The job is like this now.</source>
        <translation>O trabalho está assim agora.</translation>
    </message>
    <message>
        <source>Variant {number}</source>
        <translation>Variante {number}</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
</context>
<context>
    <name>ui.compare.view</name>
    <message>
        <source>Not complete: {done} of {count} are worked out.</source>
        <translation>Incompleto: calculados {done} de {count}.</translation>
    </message>
    <message>
        <source>Stopped at {done} of {count}.</source>
        <translation>Parou em {done} de {count}.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Add a class to the table of log classes.</source>
        <translation>Ainda não há o que comparar. Adicione uma classe à tabela de classes de toras.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Add or tick a piece in the table of pieces.</source>
        <translation>Ainda não há o que comparar. Adicione ou marque uma peça na tabela de peças.</translation>
    </message>
    <message>
        <source>Working… {done} of {count}</source>
        <translation>Calculando… {done} de {count}</translation>
    </message>
    <message>
        <source>Your own set-ups play no part here: each log gets its best.</source>
        <translation>Os seus próprios esquemas não contam aqui: cada tora recebe o melhor.</translation>
    </message>
</context>
<context>
    <name>ui.diagram.alternatives</name>
    <message>
        <source>Also the easiest</source>
        <translation>E o mais fácil</translation>
    </message>
    <message>
        <source>Best: {percent}</source>
        <translation>Melhor: {percent}</translation>
    </message>
    <message>
        <source>Choose a pattern</source>
        <translation>Escolher um padrão</translation>
    </message>
    <message>
        <source>Easiest: {percent}</source>
        <translation>Mais fácil: {percent}</translation>
    </message>
    <message>
        <source>Gives up nothing</source>
        <translation>Não perde nada</translation>
    </message>
    <message>
        <source>Gives up {points} points</source>
        <translation>Perde {points} p.p.</translation>
    </message>
    <message>
        <source>Most profit</source>
        <translation>Maior lucro</translation>
    </message>
    <message>
        <source>Most value</source>
        <translation>Maior valor</translation>
    </message>
    <message>
        <source>Most wood</source>
        <translation>Mais madeira</translation>
    </message>
    <message>
        <source>Patterns to choose from</source>
        <translation>Padrões à escolha</translation>
    </message>
    <message>
        <source>The pattern that you pick is saved with the job, and is the one that prints.</source>
        <translation>O padrão que você escolher é salvo com o trabalho, e é o que será impresso.</translation>
    </message>
    <message>
        <source>Worth {amount} less</source>
        <translation>Vale {amount} a menos</translation>
    </message>
</context>
<context>
    <name>ui.diagram.figures</name>
    <message>
        <source>Boards in each quarter</source>
        <translation>Tábuas em cada quarto</translation>
    </message>
    <message>
        <source>Boards in this log</source>
        <translation>Tábuas nesta tora</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>{percent} yield</source>
        <translation>Rende {percent}</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.bar</name>
    <message>
        <source>Add a flitch or slice beside this one (Insert)</source>
        <translation>Adicionar uma prancha ou fatia ao lado desta (Insert)</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centrar</translation>
    </message>
    <message>
        <source>Centre this row on the log (Home)</source>
        <translation>Centrar esta fileira na tora (Home)</translation>
    </message>
    <message>
        <source>Escape brings back the set-up in use.</source>
        <translation>Esc traz de volta o esquema em uso.</translation>
    </message>
    <message>
        <source>First pass</source>
        <translation>1ª passada</translation>
    </message>
    <message>
        <source>If it is the cant, type its slices too.</source>
        <translation>Se é o semibloco, digite também as suas fatias.</translation>
    </message>
    <message>
        <source>No cant</source>
        <translation>Sem semibloco</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Saw this class to these cuts from now on, in place of the search’s</source>
        <translation>Serrar esta classe com estes cortes daqui em diante, em vez dos da busca</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Fatia</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Fatias</translation>
    </message>
    <message>
        <source>Sold or sawn sizes, in order. 2*25 is two alike, (10) is waste, and @5 at the end shifts them all off centre. The widest is the cant, unless you put another in [ ].</source>
        <translation>Medidas comerciais ou serradas, em ordem. 2*25 são duas iguais, (10) é sobra, e @5 no fim desloca todas do centro. A mais larga é o semibloco, a menos que você ponha outra entre [ ].</translation>
    </message>
    <message>
        <source>Take this one out (Delete)</source>
        <translation>Tirar esta parte (Delete)</translation>
    </message>
    <message>
        <source>The cant’s slices, from the bottom up. Leave it empty if there is no cant.</source>
        <translation>As fatias do semibloco, de baixo para cima. Deixe vazio se não há semibloco.</translation>
    </message>
    <message>
        <source>The next size down (Page Down)</source>
        <translation>A medida logo abaixo (Page Down)</translation>
    </message>
    <message>
        <source>The next size up (Page Up)</source>
        <translation>A medida logo acima (Page Up)</translation>
    </message>
    <message>
        <source>Thicker</source>
        <translation>Maior</translation>
    </message>
    <message>
        <source>Thinner</source>
        <translation>Menor</translation>
    </message>
    <message>
        <source>Type a set-up</source>
        <translation>Digitar um esquema</translation>
    </message>
    <message>
        <source>Type the sizes, or drag a cut in the diagram. There, the arrow keys pick a part, and with Shift they move its row.</source>
        <translation>Digite as medidas ou arraste um corte no diagrama. Nele, as setas escolhem uma parte e, com Shift, movem a sua fileira.</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.best_panel</name>
    <message>
        <source>Back to the search</source>
        <translation>Voltar à busca</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Melhor encontrado</translation>
    </message>
    <message>
        <source>Best set-up</source>
        <translation>Melhor esquema</translation>
    </message>
    <message>
        <source>Drop this class’s own set-up. Undo brings it back.</source>
        <translation>Descartar o esquema próprio desta classe. Desfazer o traz de volta.</translation>
    </message>
    <message>
        <source>Saw this class to these cuts from now on, in place of yours</source>
        <translation>Serrar esta classe com estes cortes daqui em diante, em vez dos seus</translation>
    </message>
    <message>
        <source>Yours is as good</source>
        <translation>O seu empata</translation>
    </message>
    <message>
        <source>Yours: {change}</source>
        <translation>O seu: {change}</translation>
    </message>
    <message>
        <source>{amount} a log</source>
        <translation>{amount} por tora</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.editing</name>
    <message>
        <source>Add to the set-up</source>
        <translation>Adicionar ao esquema</translation>
    </message>
    <message>
        <source>Change a size in the set-up</source>
        <translation>Mudar uma medida do esquema</translation>
    </message>
    <message>
        <source>Drag a cut</source>
        <translation>Arrastar um corte</translation>
    </message>
    <message>
        <source>Move the set-up</source>
        <translation>Mover o esquema</translation>
    </message>
    <message>
        <source>Remove from the set-up</source>
        <translation>Remover do esquema</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.overlay</name>
    <message>
        <source>Cuts of the set-up</source>
        <translation>Cortes do esquema</translation>
    </message>
</context>
<context>
    <name>ui.diagram.strips</name>
    <message>
        <source>Back to the whole pattern (Esc)</source>
        <translation>Voltar ao padrão inteiro (Esc)</translation>
    </message>
    <message>
        <source>Cut {number} of {count}</source>
        <translation>Corte {number} de {count}</translation>
    </message>
    <message>
        <source>Next cut (right arrow key)</source>
        <translation>Próximo corte (seta para a direita)</translation>
    </message>
    <message>
        <source>Previous cut (left arrow key)</source>
        <translation>Corte anterior (seta para a esquerda)</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>Vista lateral</translation>
    </message>
    <message>
        <source>Step through the cuts</source>
        <translation>Ver corte a corte</translation>
    </message>
    <message>
        <source>Whole pattern</source>
        <translation>Padrão inteiro</translation>
    </message>
</context>
<context>
    <name>ui.diagram.tab</name>
    <message>
        <source>Choices</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>This pattern cannot be shown</source>
        <translation>Este padrão não pode ser mostrado</translation>
    </message>
    <message>
        <source>Your set-up cannot be sawn</source>
        <translation>O seu esquema não pode ser serrado</translation>
    </message>
</context>
<context>
    <name>ui.diagram.view_bar</name>
    <message>
        <source>Cut numbers</source>
        <translation>Nº dos cortes</translation>
    </message>
    <message>
        <source>Draw the rings, and write on each board the angle at which they cross it</source>
        <translation>Desenha os anéis de crescimento e escreve em cada tábua o ângulo em que eles a cruzam</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Growth rings</source>
        <translation>Anéis</translation>
    </message>
    <message>
        <source>Show all of it (F, or a double click)</source>
        <translation>Mostrar tudo (F, ou clique duplo)</translation>
    </message>
    <message>
        <source>Type or drag your own cuts for this class (Ctrl+U)</source>
        <translation>Digite ou arraste os seus próprios cortes para esta classe (Ctrl+U)</translation>
    </message>
    <message>
        <source>Zoom in (plus key, or the wheel)</source>
        <translation>Aproximar (tecla mais, ou a roda do mouse)</translation>
    </message>
    <message>
        <source>Zoom out (minus key, or the wheel)</source>
        <translation>Afastar (tecla menos, ou a roda do mouse)</translation>
    </message>
</context>
<context>
    <name>ui.diagram.words</name>
    <message>
        <source>1 cut</source>
        <translation>1 corte</translation>
    </message>
    <message>
        <source>1 turn</source>
        <translation>1 giro</translation>
    </message>
    <message>
        <source>All pieces are switched off</source>
        <translation>Todas as peças estão desativadas</translation>
    </message>
    <message>
        <source>Cut {number} at {words}</source>
        <translation>Corte {number} a {words}</translation>
    </message>
    <message>
        <source>Even {piece} is too large for it with this method. Add a smaller piece, or use a larger log.</source>
        <translation>Até {piece} é grande demais para ela neste método. Adicione uma peça menor, ou use uma tora maior.</translation>
    </message>
    <message>
        <source>Faces {narrow} and {wide} wide at mid-length</source>
        <translation>Faces de {narrow} e {wide} de largura no meio do comprimento</translation>
    </message>
    <message>
        <source>Found by three-phase. The exact search may give more.</source>
        <translation>Obtido em três fases. A busca exata pode render mais.</translation>
    </message>
    <message>
        <source>Has wane, within what the piece allows</source>
        <translation>Tem esmoado, dentro do que a peça permite</translation>
    </message>
    <message>
        <source>It is shorter than every allowed length. Allow a shorter one, or use a longer log.</source>
        <translation>Ela é mais curta que todos os comprimentos permitidos. Permita um menor, ou use uma tora mais longa.</translation>
    </message>
    <message>
        <source>It starts again at your next change.</source>
        <translation>Ela recomeça na sua próxima alteração.</translation>
    </message>
    <message>
        <source>No board that fits it earns more than its cuts cost and its chips would fetch.</source>
        <translation>Nenhuma tábua que cabe nela rende mais do que custam os seus cortes e valeriam os seus cavacos.</translation>
    </message>
    <message>
        <source>No logs yet</source>
        <translation>Ainda não há toras</translation>
    </message>
    <message>
        <source>No piece fits any of its flitches or slices.</source>
        <translation>Nenhuma peça cabe nas suas pranchas ou fatias.</translation>
    </message>
    <message>
        <source>No pieces yet</source>
        <translation>Ainda não há peças</translation>
    </message>
    <message>
        <source>Proved the best for this method.</source>
        <translation>É o melhor possível com este método.</translation>
    </message>
    <message>
        <source>Rings at {angle}°: flatsawn</source>
        <translation>Anéis a {angle}°: tangencial</translation>
    </message>
    <message>
        <source>Rings at {angle}°: quartersawn</source>
        <translation>Anéis a {angle}°: radial</translation>
    </message>
    <message>
        <source>Sawn as {size}</source>
        <translation>Serrada com {size}</translation>
    </message>
    <message>
        <source>Starts {distance} from the small end</source>
        <translation>Começa a {distance} da ponta fina</translation>
    </message>
    <message>
        <source>Still looking for a better pattern…</source>
        <translation>Ainda buscando um padrão melhor…</translation>
    </message>
    <message>
        <source>The best found before the search stopped.</source>
        <translation>O melhor encontrado antes de a busca parar.</translation>
    </message>
    <message>
        <source>The best found, though not proved best.</source>
        <translation>O melhor encontrado; pode haver melhor.</translation>
    </message>
    <message>
        <source>The margin leaves out pieces with no price: {letters}.</source>
        <translation>A margem não conta as peças sem preço: {letters}.</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>A busca foi interrompida</translation>
    </message>
    <message>
        <source>Tick at least one in the table of pieces.</source>
        <translation>Marque pelo menos uma na tabela de peças.</translation>
    </message>
    <message>
        <source>Type a diameter and a length in the table of log classes.</source>
        <translation>Digite um diâmetro e um comprimento na tabela de classes de toras.</translation>
    </message>
    <message>
        <source>Type or paste the sizes that you sell in the table of pieces.</source>
        <translation>Digite ou cole na tabela de peças as medidas que você vende.</translation>
    </message>
    <message>
        <source>Your own pick. It is the one that prints.</source>
        <translation>Sua escolha. É o que será impresso.</translation>
    </message>
    <message>
        <source>Your own set-up. It is the one that prints.</source>
        <translation>O seu próprio esquema. É ele que é impresso.</translation>
    </message>
    <message>
        <source>Your set-up gives no board</source>
        <translation>O seu esquema não dá nenhuma tábua</translation>
    </message>
    <message>
        <source>{count} cuts</source>
        <translation>{count} cortes</translation>
    </message>
    <message>
        <source>{count} turns</source>
        <translation>{count} giros</translation>
    </message>
</context>
<context>
    <name>ui.forms.fields</name>
    <message>
        <source>Change “{setting}”</source>
        <translation>Mudar “{setting}”</translation>
    </message>
    <message>
        <source>Still in use: {value}</source>
        <translation>Continua valendo: {value}</translation>
    </message>
</context>
<context>
    <name>ui.forms.job_dialog</name>
    <message>
        <source>Board prices and log costs are columns of their tables.</source>
        <translation>Preços de tábuas e custos de toras ficam nas tabelas.</translation>
    </message>
    <message>
        <source>Change the job and prices</source>
        <translation>Mudar o trabalho e os preços</translation>
    </message>
    <message>
        <source>Chips sell for, per solid {unit}</source>
        <translation>Preço do cavaco, por {unit} sólido</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>Job name</source>
        <translation>Nome do trabalho</translation>
    </message>
    <message>
        <source>Mill</source>
        <translation>Serraria</translation>
    </message>
    <message>
        <source>Sawdust sells for, per solid {unit}</source>
        <translation>Preço da serragem, por {unit} sólido</translation>
    </message>
    <message>
        <source>Sawing costs, per cut of the main saw</source>
        <translation>Custo de desdobro, por corte da serra principal</translation>
    </message>
    <message>
        <source>Sawing costs, per log</source>
        <translation>Custo do desdobro, por tora</translation>
    </message>
    <message>
        <source>Sawing costs, per {unit} of log</source>
        <translation>Custo do desdobro, por {unit} de tora</translation>
    </message>
    <message>
        <source>Such as $, R$ or €</source>
        <translation>Como R$, $ ou €</translation>
    </message>
</context>
<context>
    <name>ui.forms.machine_chooser</name>
    <message>
        <source>Change the machine</source>
        <translation>Mudar a máquina</translation>
    </message>
    <message>
        <source>Fills in typical kerfs and limits, which More settings shows. New jobs start with this machine.</source>
        <translation>Preenche cortes e limites típicos, que aparecem em Mais ajustes. Os novos trabalhos começam com esta máquina.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Our own machine</source>
        <translation>A nossa máquina</translation>
    </message>
</context>
<context>
    <name>ui.forms.saw_details</name>
    <message>
        <source>A block ripped from a flitch may be cut down to thinner pieces.</source>
        <translation>Um bloco refilado de uma prancha pode ser serrado em peças mais finas.</translation>
    </message>
    <message>
        <source>A second saw</source>
        <translation>Uma segunda serra</translation>
    </message>
    <message>
        <source>Band mill: height above the bed</source>
        <translation>Fita: altura sobre a mesa</translation>
    </message>
    <message>
        <source>Boards stay this far inside the wood, to allow for uneven logs.</source>
        <translation>As tábuas ficam a esta distância da casca, por causa das toras irregulares.</translation>
    </message>
    <message>
        <source>Carriage: distance from the knees</source>
        <translation>Carro: distância dos esquadros</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exato</translation>
    </message>
    <message>
        <source>How near the blade can come to the bed or the knees and still clear the dogs.</source>
        <translation>Quanto a lâmina pode se aproximar da mesa ou dos esquadros sem atingir as garras.</translation>
    </message>
    <message>
        <source>Says from where the sheets measure each setting.</source>
        <translation>Diz de onde as fichas medem cada cota.</translation>
    </message>
    <message>
        <source>The finest mark on the main saw’s scale. Boards may come out this much over.</source>
        <translation>A menor marca da escala da serra principal. As tábuas podem sair com esse tanto a mais.</translation>
    </message>
    <message>
        <source>The kerf of that saw.</source>
        <translation>A espessura de corte dessa serra.</translation>
    </message>
    <message>
        <source>The kerf of the cuts that split the log in four. Leave it empty if it is the same.</source>
        <translation>A espessura dos cortes que dividem a tora em quatro. Deixe em branco se for a mesma.</translation>
    </message>
    <message>
        <source>The left of the pattern mirrors the right, as twin and gang saws need.</source>
        <translation>A esquerda do padrão espelha a direita, como exigem as serras geminadas e múltiplas.</translation>
    </message>
    <message>
        <source>The main saw</source>
        <translation>A serra principal</translation>
    </message>
    <message>
        <source>The most boards that the edger rips from one flitch: its blades, less one.</source>
        <translation>O máximo de tábuas que a refiladeira tira de uma prancha: as suas lâminas, menos uma.</translation>
    </message>
    <message>
        <source>The most flitches on each side of the cant.</source>
        <translation>O máximo de pranchas de cada lado do semibloco.</translation>
    </message>
    <message>
        <source>The most wood and bark that passes between the main saw’s guides.</source>
        <translation>O máximo de madeira e casca que passa entre as guias da serra principal.</translation>
    </message>
    <message>
        <source>The saw that slices cants, and rips what the edger cannot take.</source>
        <translation>A serra que fatia os semiblocos e refila o que a refiladeira não aceita.</translation>
    </message>
    <message>
        <source>The thickest flitch that the edger takes. Type 0 if there is no edger.</source>
        <translation>A prancha mais grossa que a refiladeira aceita. Digite 0 se não há refiladeira.</translation>
    </message>
    <message>
        <source>The widest cant that the second saw takes.</source>
        <translation>O semibloco mais largo que a segunda serra aceita.</translation>
    </message>
    <message>
        <source>Three-phase is the older, published method. It is here for comparison.</source>
        <translation>O de três fases é o algoritmo publicado, mais antigo. Está aqui para comparação.</translation>
    </message>
    <message>
        <source>Twin or gang: from the centre line</source>
        <translation>Geminada ou múltipla: do eixo</translation>
    </message>
</context>
<context>
    <name>ui.forms.saw_panel</name>
    <message>
        <source>Aim for</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Fewer settings</source>
        <translation>Menos ajustes</translation>
    </message>
    <message>
        <source>Give the cost of a cut in Edit &gt; Job and prices.</source>
        <translation>Informe o custo de um corte em Editar &gt; Trabalho e preços.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Mais ajustes</translation>
    </message>
    <message>
        <source>No piece has a price yet, so volume decides.</source>
        <translation>Nenhuma peça tem preço ainda, então o volume decide.</translation>
    </message>
    <message>
        <source>Rip kerf</source>
        <translation>Corte de refilo</translation>
    </message>
    <message>
        <source>The kerf of every later cut. Leave it empty if it is the same.</source>
        <translation>A espessura de todos os cortes seguintes. Deixe em branco se for a mesma.</translation>
    </message>
    <message>
        <source>The most profit</source>
        <translation>O maior lucro</translation>
    </message>
    <message>
        <source>The most value</source>
        <translation>Maior valor</translation>
    </message>
    <message>
        <source>The most volume</source>
        <translation>Maior volume</translation>
    </message>
    <message>
        <source>The width of wood that the blade takes, in the first cuts through the log.</source>
        <translation>A faixa de madeira que a lâmina consome nos primeiros cortes da tora.</translation>
    </message>
    <message>
        <source>What makes one pattern better than another. Value needs prices in the piece table. Profit also counts chips, sawdust and the cost of each cut, from Edit &gt; Job and prices.</source>
        <translation>O que torna um padrão melhor que outro. O valor precisa de preços na tabela de peças. O lucro conta também cavacos, serragem e o custo de cada corte, de Editar &gt; Trabalho e preços.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.autosave</name>
    <message>
        <source>Ask me next time</source>
        <translation>Perguntar na próxima vez</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Restore my work</source>
        <translation>Recuperar meu trabalho</translation>
    </message>
    <message>
        <source>SawDesk cannot keep a safety copy, so save often. {cause}</source>
        <translation>O SawDesk não consegue manter uma cópia de segurança, então salve com frequência. {cause}</translation>
    </message>
    <message>
        <source>SawDesk closed before your changes to “{job}” were saved.</source>
        <translation>O SawDesk fechou antes de suas alterações em “{job}” serem salvas.</translation>
    </message>
    <message>
        <source>They were kept as they stood at {time}.</source>
        <translation>Elas foram guardadas como estavam em {time}.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.error_log</name>
    <message>
        <source>Something went wrong in SawDesk. Your job is still open, and you can save it.</source>
        <translation>Algo deu errado no SawDesk. Seu trabalho continua aberto, e você pode salvá-lo.</translation>
    </message>
    <message>
        <source>The details are in {file}. Please send it when you report this.</source>
        <translation>Os detalhes estão em {file}. Envie esse arquivo ao relatar o problema.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.first_job</name>
    <message>
        <source>Waiting for {file}: its drive or network folder is slow to answer. You can work meanwhile.</source>
        <translation>Aguardando {file}: a unidade ou a pasta de rede demora a responder. Você pode trabalhar enquanto isso.</translation>
    </message>
    <message>
        <source>{file} can be opened now.</source>
        <translation>{file} já pode ser aberto.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.job_files</name>
    <message>
        <source>Don&apos;t save</source>
        <translation>Não salvar</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Novo trabalho</translation>
    </message>
    <message>
        <source>New jobs will start from this one.</source>
        <translation>Os novos trabalhos vão partir deste.</translation>
    </message>
    <message>
        <source>Open a job</source>
        <translation>Abrir um trabalho</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replace their changes</source>
        <translation>Substituir as alterações alheias</translation>
    </message>
    <message>
        <source>Save the changes to “{job}”?</source>
        <translation>Salvar as alterações em “{job}”?</translation>
    </message>
    <message>
        <source>Save the job</source>
        <translation>Salvar o trabalho</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Salvar com outro nome…</translation>
    </message>
    <message>
        <source>Saved in {file}</source>
        <translation>Salvo em {file}</translation>
    </message>
    <message>
        <source>SawDesk jobs</source>
        <translation>Trabalhos do SawDesk</translation>
    </message>
    <message>
        <source>Start every new job with these pieces, logs, saw settings and prices?</source>
        <translation>Começar todo novo trabalho com estas peças, toras, ajustes da serra e preços?</translation>
    </message>
    <message>
        <source>The new job could not be started.</source>
        <translation>Não foi possível iniciar o novo trabalho.</translation>
    </message>
    <message>
        <source>The quantities are left out. This replaces any that you kept before.</source>
        <translation>As quantidades ficam de fora. Isto substitui o que você guardou antes.</translation>
    </message>
    <message>
        <source>There is already a file called {file}.</source>
        <translation>Já existe um arquivo chamado {file}.</translation>
    </message>
    <message>
        <source>Your work is still open, and any earlier file is as it was. Try Save as.</source>
        <translation>Seu trabalho continua aberto, e o arquivo anterior, se havia, está como antes. Tente Salvar como.</translation>
    </message>
    <message>
        <source>{file} was changed by someone else after you opened it.</source>
        <translation>Outra pessoa alterou {file} depois que você o abriu.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.slow_disks</name>
    <message>
        <source>The drive or network folder does not answer. Check the connection and try again.</source>
        <translation>A unidade ou a pasta de rede não responde. Verifique a conexão e tente de novo.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.starting_jobs</name>
    <message>
        <source>Band mill, inches (made-up prices)</source>
        <translation>Serra de fita, polegadas (preços fictícios)</translation>
    </message>
    <message>
        <source>Catalogue of 40 sizes (made-up prices)</source>
        <translation>Catálogo de 40 medidas (preços fictícios)</translation>
    </message>
    <message>
        <source>Novak order, plainsawn</source>
        <translation>Pedido de Novak, corte paralelo</translation>
    </message>
    <message>
        <source>Novak order, quartersawn</source>
        <translation>Pedido de Novak, corte radial</translation>
    </message>
    <message>
        <source>Oak: random widths and slabs (made-up prices)</source>
        <translation>Carvalho: larguras variáveis e bordas naturais (preços fictícios)</translation>
    </message>
    <message>
        <source>Pine tally with a typed set-up</source>
        <translation>Romaneio de pinus com esquema digitado</translation>
    </message>
    <message>
        <source>Portable band mill, no edger (made-up prices)</source>
        <translation>Serraria móvel de fita, sem refiladeira (preços fictícios)</translation>
    </message>
    <message>
        <source>Spruce stems from a harvester (made-up prices)</source>
        <translation>Fustes de abeto de um harvester (preços fictícios)</translation>
    </message>
    <message>
        <source>Spruce tally from a harvester (made-up prices)</source>
        <translation>Romaneio de abeto de um harvester (preços fictícios)</translation>
    </message>
    <message>
        <source>Tapered, oval and bent spruce (made-up prices)</source>
        <translation>Abeto cônico, oval e curvo (preços fictícios)</translation>
    </message>
    <message>
        <source>Timber frame from numbered logs (made-up prices)</source>
        <translation>Estrutura de madeira com toras numeradas (preços fictícios)</translation>
    </message>
</context>
<context>
    <name>ui.main_window</name>
    <message>
        <source>One job is open at a time, so only {file} was opened.</source>
        <translation>Só um trabalho fica aberto por vez, então apenas {file} foi aberto.</translation>
    </message>
</context>
<context>
    <name>ui.order.plan_view</name>
    <message>
        <source>Boards from each</source>
        <translation>Tábuas por unidade</translation>
    </message>
</context>
<context>
    <name>ui.order.tab</name>
    <message>
        <source>Change the aim of the plan</source>
        <translation>Mudar o objetivo do plano</translation>
    </message>
    <message>
        <source>Each pattern is a change of the saw’s set-up.</source>
        <translation>Cada padrão é uma troca de regulagem da serra.</translation>
    </message>
    <message>
        <source>Fewer patterns</source>
        <translation>Menos padrões</translation>
    </message>
    <message>
        <source>Find the plan with fewest patterns that is within half a percent of the best.</source>
        <translation>Procura o plano com menos padrões que fica a até meio por cento do melhor.</translation>
    </message>
    <message>
        <source>Finding logs for the missing boards…</source>
        <translation>Buscando toras para as tábuas em falta…</translation>
    </message>
    <message>
        <source>Finding patterns…</source>
        <translation>Buscando padrões…</translation>
    </message>
    <message>
        <source>Finding side lumber…</source>
        <translation>Procurando tábuas laterais…</translation>
    </message>
    <message>
        <source>Fitting the order to whole logs…</source>
        <translation>Ajustando o pedido a toras inteiras…</translation>
    </message>
    <message>
        <source>Keeping to the limit on patterns…</source>
        <translation>Respeitando o limite de padrões…</translation>
    </message>
    <message>
        <source>Limit the patterns</source>
        <translation>Limitar os padrões</translation>
    </message>
    <message>
        <source>Most patterns</source>
        <translation>Máximo de padrões</translation>
    </message>
    <message>
        <source>No plan with fewer patterns was found within half a percent of the best.</source>
        <translation>Não foi achado um plano com menos padrões a até meio por cento do melhor.</translation>
    </message>
    <message>
        <source>Nothing is ordered yet. Type a quantity for each piece in the table of pieces.</source>
        <translation>Ainda não há pedido. Digite a quantidade de cada peça na tabela de peças.</translation>
    </message>
    <message>
        <source>Nothing sells yet. Type a price for each piece in the table of pieces.</source>
        <translation>Nada se vende ainda. Digite um preço para cada peça na tabela de peças.</translation>
    </message>
    <message>
        <source>OUT OF DATE: the job has been edited since. This is the plan as it was made.</source>
        <translation>DESATUALIZADO: o trabalho foi alterado depois. Este é o plano como foi feito.</translation>
    </message>
    <message>
        <source>Out of date: the job has been edited since this plan was made. Plan the order again.</source>
        <translation>Desatualizado: o trabalho foi alterado depois deste plano. Planeje o pedido de novo.</translation>
    </message>
    <message>
        <source>Out of date: this plan stays until the new one is ready.</source>
        <translation>Desatualizado: este plano fica até o novo estar pronto.</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>Planejar para</translation>
    </message>
    <message>
        <source>Planning the order…</source>
        <translation>Planejando o pedido…</translation>
    </message>
    <message>
        <source>Press “Plan the order” to find which logs in stock to saw, and how, for the greatest margin at today’s prices. Whatever is ordered is made first.</source>
        <translation>Clique em “Planejar o pedido” para saber quais toras do estoque serrar, e como, para a maior margem aos preços de hoje. O que foi pedido é feito primeiro.</translation>
    </message>
    <message>
        <source>Press “Plan the order” to find which logs to saw, and how, so that the quantities in the table of pieces are made from the stock at the least cost.</source>
        <translation>Clique em “Planejar o pedido” para saber quais toras serrar, e como, para produzir com o estoque as quantidades da tabela de peças ao menor custo.</translation>
    </message>
    <message>
        <source>Saw side lumber too</source>
        <translation>Serrar também as laterais</translation>
    </message>
    <message>
        <source>Some pieces have a price but no order. The same logs may give them as side lumber.</source>
        <translation>Algumas peças têm preço mas não têm pedido. As mesmas toras podem dá-las como tábuas laterais.</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far.</source>
        <translation>Parar e ficar com o melhor plano até agora.</translation>
    </message>
    <message>
        <source>The plan is still being worked out. Wait for it, or press Cancel.</source>
        <translation>O plano ainda está sendo calculado. Aguarde, ou clique em Cancelar.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press “Plan the order” first.</source>
        <translation>Ainda não há plano. Clique primeiro em “Planejar o pedido”.</translation>
    </message>
    <message>
        <source>This plan is too large to be saved with the job. Export it to keep it.</source>
        <translation>Este plano é grande demais para ser salvo com o trabalho. Exporte-o para guardá-lo.</translation>
    </message>
    <message>
        <source>Trying fewer patterns…</source>
        <translation>Tentando menos padrões…</translation>
    </message>
    <message>
        <source>{stage} Best so far: {amount}</source>
        <translation>{stage} Melhor até agora: {amount}</translation>
    </message>
</context>
<context>
    <name>ui.output.actions</name>
    <message>
        <source>A CSV file holds one table. Which one?</source>
        <translation>Um arquivo CSV contém uma só tabela. Qual delas?</translation>
    </message>
    <message>
        <source>A table as CSV…</source>
        <translation>Uma tabela como CSV…</translation>
    </message>
    <message>
        <source>Copy diagram</source>
        <translation>Copiar o diagrama</translation>
    </message>
    <message>
        <source>Diagram as PNG…</source>
        <translation>Diagrama como PNG…</translation>
    </message>
    <message>
        <source>Diagram as SVG…</source>
        <translation>Diagrama como SVG…</translation>
    </message>
    <message>
        <source>Export PDF…</source>
        <translation>Exportar PDF…</translation>
    </message>
    <message>
        <source>Open the Diagram tab first: it is the diagram shown there that is exported.</source>
        <translation>Abra primeiro a aba Diagrama: o diagrama exportado é o que aparece nela.</translation>
    </message>
    <message>
        <source>Print preview…</source>
        <translation>Visualizar impressão…</translation>
    </message>
    <message>
        <source>Tables as an Excel workbook…</source>
        <translation>Tabelas como pasta de trabalho do Excel…</translation>
    </message>
    <message>
        <source>The diagram is on the clipboard.</source>
        <translation>O diagrama está na área de transferência.</translation>
    </message>
    <message>
        <source>This tab has no finished result to print or export yet.</source>
        <translation>Esta aba ainda não tem resultado pronto para imprimir ou exportar.</translation>
    </message>
</context>
<context>
    <name>ui.output.destinations</name>
    <message>
        <source>CSV table</source>
        <translation>Tabela CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
        <source>No printer is installed on this computer. Save a PDF, and print it from another one.</source>
        <translation>Não há impressora instalada neste computador. Salve um PDF e imprima-o em outro.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>There are no pages with those numbers.</source>
        <translation>Não há páginas com esses números.</translation>
    </message>
    <message>
        <source>{file} exists already.</source>
        <translation>{file} já existe.</translation>
    </message>
</context>
<context>
    <name>ui.output.errand</name>
    <message>
        <source>Preparing the output…</source>
        <translation>Preparando a saída…</translation>
    </message>
</context>
<context>
    <name>ui.output.options</name>
    <message>
        <source>A saw sheet for each class</source>
        <translation>Uma ficha de corte por classe</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientação</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Show money</source>
        <translation>Mostrar valores em dinheiro</translation>
    </message>
    <message>
        <source>Sideways</source>
        <translation>Paisagem</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>The classes ticked below</source>
        <translation>As classes marcadas abaixo</translation>
    </message>
    <message>
        <source>The selected class</source>
        <translation>A classe selecionada</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Retrato</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>O que imprimir</translation>
    </message>
</context>
<context>
    <name>ui.output.preview</name>
    <message>
        <source>Enlarge</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Próxima página</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Preparing the pages…</source>
        <translation>Preparando as páginas…</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>of {count}</source>
        <translation>de {count}</translation>
    </message>
</context>
<context>
    <name>ui.output.print_dialog</name>
    <message>
        <source>Export PDF</source>
        <translation>Exportar PDF</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Visualizar impressão</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Salvar PDF…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Enviado à impressora.</translation>
    </message>
    <message>
        <source>The search was stopped: these are the best patterns that it had found.</source>
        <translation>A busca foi interrompida: estes são os melhores padrões encontrados até ali.</translation>
    </message>
    <message>
        <source>Tick at least one log class.</source>
        <translation>Marque pelo menos uma classe de toras.</translation>
    </message>
</context>
<context>
    <name>ui.output.saw_sheets</name>
    <message>
        <source>The pattern for {log} is still being searched for. Wait for it, or stop the search.</source>
        <translation>A busca do padrão para {log} ainda não terminou. Aguarde, ou pare a busca.</translation>
    </message>
    <message>
        <source>There is nothing to print or export yet. Add a log class first.</source>
        <translation>Ainda não há o que imprimir ou exportar. Adicione primeiro uma classe de toras.</translation>
    </message>
    <message>
        <source>{log} has no pattern, as the search was stopped. Start it again.</source>
        <translation>{log} não tem padrão, pois a busca foi interrompida. Inicie-a de novo.</translation>
    </message>
</context>
<context>
    <name>ui.start_failure</name>
    <message>
        <source>SawDesk cannot open its window on this screen. Check DISPLAY and QT_QPA_PLATFORM.</source>
        <translation>O SawDesk não consegue abrir a janela nesta tela. Verifique DISPLAY e QT_QPA_PLATFORM.</translation>
    </message>
    <message>
        <source>SawDesk needs some system libraries that are missing. On Debian or Ubuntu, run:</source>
        <translation>Faltam bibliotecas do sistema de que o SawDesk precisa. No Debian ou no Ubuntu, execute:</translation>
    </message>
</context>
<context>
    <name>ui.stems.cuts_page</name>
    <message>
        <source>This part is not sawn.</source>
        <translation>Esta parte não é serrada.</translation>
    </message>
</context>
<context>
    <name>ui.stems.import_dialog</name>
    <message>
        <source>Add the stems</source>
        <translation>Adicionar os fustes</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Como foi lido</translation>
    </message>
    <message>
        <source>Diameters in</source>
        <translation>Diâmetros em</translation>
    </message>
    <message>
        <source>Harvester files and spreadsheets</source>
        <translation>Arquivos de harvester e planilhas</translation>
    </message>
    <message>
        <source>Import stems</source>
        <translation>Importar fustes</translation>
    </message>
    <message>
        <source>Pasted stems</source>
        <translation>Fustes colados</translation>
    </message>
    <message>
        <source>Places in</source>
        <translation>Posições em</translation>
    </message>
    <message>
        <source>Replace the job’s stems</source>
        <translation>Substituir os fustes do trabalho</translation>
    </message>
    <message>
        <source>Stems: {count}.</source>
        <translation>Fustes: {count}.</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy the stems in your spreadsheet first.</source>
        <translation>Não há nada para colar. Copie antes os fustes na sua planilha.</translation>
    </message>
</context>
<context>
    <name>ui.stems.rules_bar</name>
    <message>
        <source>A list, or a range such as 3-5.4 by 0.3.</source>
        <translation>Uma lista, ou uma faixa como 3-5,4 passo 0,3.</translation>
    </message>
    <message>
        <source>Each log is cut this much longer than its length.</source>
        <translation>Cada tora é cortada com esta sobra além do seu comprimento.</translation>
    </message>
    <message>
        <source>For pulp or firewood, under bark. It counts where the job goes by value or profit.</source>
        <translation>Preço para celulose ou lenha, sem casca. Conta quando o trabalho visa valor ou lucro.</translation>
    </message>
    <message>
        <source>Least top</source>
        <translation>Ponta mínima</translation>
    </message>
    <message>
        <source>Log lengths</source>
        <translation>Comprimentos de tora</translation>
    </message>
    <message>
        <source>Pulp price</source>
        <translation>Celulose</translation>
    </message>
    <message>
        <source>The least diameter of a log’s small end, over bark.</source>
        <translation>O menor diâmetro da ponta fina de uma tora, com casca.</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Sobremedida</translation>
    </message>
</context>
<context>
    <name>ui.stems.stem_dialog</name>
    <message>
        <source>Add a stem</source>
        <translation>Adicionar um fuste</translation>
    </message>
    <message>
        <source>Edit a stem</source>
        <translation>Editar um fuste</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>Termina em</translation>
    </message>
    <message>
        <source>Forced cut</source>
        <translation>Corte obrigatório</translation>
    </message>
    <message>
        <source>From the butt</source>
        <translation>Desde a base</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>No log includes rot or a crook, or runs across a forced cut.</source>
        <translation>Nenhuma tora inclui podridão ou tortuosidade, nem atravessa um corte obrigatório.</translation>
    </message>
    <message>
        <source>Over bark. The butt and the top are enough. The Insert key adds a row.</source>
        <translation>Com casca. A base e a ponta bastam. A tecla Insert adiciona uma linha.</translation>
    </message>
    <message>
        <source>{table}, row {row}: {cause}</source>
        <translation>{table}, linha {row}: {cause}</translation>
    </message>
</context>
<context>
    <name>ui.stems.stem_panel</name>
    <message>
        <source>A cut at {place} loses {loss}.</source>
        <translation>Perda com um corte em {place}: {loss}.</translation>
    </message>
    <message>
        <source>Clear the mark from {start} to {end}</source>
        <translation>Apagar a marca de {start} a {end}</translation>
    </message>
    <message>
        <source>Cut at {place}</source>
        <translation>Cortar em {place}</translation>
    </message>
    <message>
        <source>Drag a cut to see what it loses. Drag along the stem to mark rot or a crook.</source>
        <translation>Arraste um corte para ver o que ele perde. Arraste ao longo do fuste para marcar um defeito.</translation>
    </message>
    <message>
        <source>Draw thicker</source>
        <translation>Desenhar mais grosso</translation>
    </message>
    <message>
        <source>Free the cut at {place}</source>
        <translation>Liberar o corte em {place}</translation>
    </message>
    <message>
        <source>Free the cuts</source>
        <translation>Liberar os cortes</translation>
    </message>
    <message>
        <source>Keys: ← and → pick a log, Shift with them moves its cut, Enter keeps it.</source>
        <translation>Teclas: ← e → escolhem uma tora, com Shift movem o seu corte, e Enter o mantém.</translation>
    </message>
    <message>
        <source>Mark a crook from {start} to {end}</source>
        <translation>Marcar tortuosidade de {start} a {end}</translation>
    </message>
    <message>
        <source>Mark rot from {start} to {end}</source>
        <translation>Marcar podridão de {start} a {end}</translation>
    </message>
    <message>
        <source>Measures and marks…</source>
        <translation>Medidas e marcas…</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>Mover um corte</translation>
    </message>
    <message>
        <source>The forced cuts lose {loss}.</source>
        <translation>Perda com os cortes obrigatórios: {loss}.</translation>
    </message>
</context>
<context>
    <name>ui.stems.tab</name>
    <message>
        <source>Add or delete stems</source>
        <translation>Adicionar ou excluir</translation>
    </message>
    <message>
        <source>Delete stems</source>
        <translation>Excluir fustes</translation>
    </message>
    <message>
        <source>Delete the selected stems</source>
        <translation>Excluir os fustes selecionados</translation>
    </message>
    <message>
        <source>Give SawDesk your tree stems, and it finds the cuts whose logs saw into the most.</source>
        <translation>Informe os seus fustes, e o SawDesk encontra os cortes cujas toras mais rendem na serra.</translation>
    </message>
    <message>
        <source>Keep the others</source>
        <translation>Manter as outras</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Substituí-las</translation>
    </message>
    <message>
        <source>Send logs to the tally</source>
        <translation>Enviar toras ao romaneio</translation>
    </message>
    <message>
        <source>Stopped after {done} of {count} stems.</source>
        <translation>Interrompido após {done} de {count} fustes.</translation>
    </message>
    <message>
        <source>The stems are not all bucked yet. Let that finish, and try again.</source>
        <translation>Nem todos os fustes foram traçados. Deixe terminar e tente de novo.</translation>
    </message>
    <message>
        <source>The tally has other logs already: {count}.</source>
        <translation>O romaneio já tem outras toras: {count}.</translation>
    </message>
    <message>
        <source>Type a stem…</source>
        <translation>Digitar um fuste…</translation>
    </message>
</context>
<context>
    <name>ui.tables.clipboard</name>
    <message>
        <source>Pasted text</source>
        <translation>Texto colado</translation>
    </message>
</context>
<context>
    <name>ui.tables.commands</name>
    <message>
        <source>Add a row</source>
        <translation>Adicionar uma linha</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Limpar células</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy table with headings</source>
        <translation>Copiar a tabela com cabeçalhos</translation>
    </message>
    <message>
        <source>Cut cells</source>
        <translation>Recortar células</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Excluir linhas</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>Duplicar linhas</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Preencher para baixo</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>Sort largest first</source>
        <translation>Ordenar do maior para o menor</translation>
    </message>
    <message>
        <source>Sort smallest first</source>
        <translation>Ordenar do menor para o maior</translation>
    </message>
</context>
<context>
    <name>ui.tables.harvest_dialog</name>
    <message>
        <source>A tally holds at most {limit}.</source>
        <translation>Um romaneio comporta no máximo {limit}.</translation>
    </message>
    <message>
        <source>Logs ticked: {count} of {all}.</source>
        <translation>Toras marcadas: {count} de {all}.</translation>
    </message>
    <message>
        <source>Product {number}</source>
        <translation>Produto {number}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Species and product</source>
        <translation>Espécie e produto</translation>
    </message>
    <message>
        <source>Tick the species and products that go to the saw.</source>
        <translation>Marque as espécies e os produtos que vão para a serra.</translation>
    </message>
    <message>
        <source>Unclassified</source>
        <translation>Sem classificação</translation>
    </message>
</context>
<context>
    <name>ui.tables.helpers</name>
    <message>
        <source>12 to 20 by 2</source>
        <translation>12 a 20 a cada 2</translation>
    </message>
    <message>
        <source>30 to 40 cm by 2</source>
        <translation>30 a 40 cm a cada 2</translation>
    </message>
    <message>
        <source>Add a range of log classes</source>
        <translation>Adicionar uma faixa de classes de toras</translation>
    </message>
    <message>
        <source>Allowance on thickness</source>
        <translation>Folga na espessura</translation>
    </message>
    <message>
        <source>Allowance on width</source>
        <translation>Folga na largura</translation>
    </message>
    <message>
        <source>An allowance cannot be negative.</source>
        <translation>A folga não pode ser negativa.</translation>
    </message>
    <message>
        <source>Boards are sawn oversize, so that they still have their sold size after drying and planing. The sawn size is the one that shrinks to the sold size plus the allowance.</source>
        <translation>As tábuas são serradas com sobremedida, para que ainda tenham a medida comercial depois de secas e aplainadas. A medida serrada é a que, ao contrair, dá a medida comercial mais a folga.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Preencher</translation>
    </message>
    <message>
        <source>Fill sawn sizes</source>
        <translation>Preencher medidas serradas</translation>
    </message>
    <message>
        <source>Make one log class for each diameter of a range or a list.</source>
        <translation>Cria uma classe de toras para cada diâmetro de uma faixa ou lista.</translation>
    </message>
    <message>
        <source>New classes: {names}</source>
        <translation>Novas classes: {names}</translation>
    </message>
    <message>
        <source>Only the selected pieces</source>
        <translation>Só as peças selecionadas</translation>
    </message>
    <message>
        <source>Shrinkage</source>
        <translation>Contração</translation>
    </message>
    <message>
        <source>Shrinkage must be from 0 to {most} %.</source>
        <translation>A contração deve ficar entre 0 e {most} %.</translation>
    </message>
    <message>
        <source>There are no pieces to fill.</source>
        <translation>Não há peças para preencher.</translation>
    </message>
    <message>
        <source>Type the diameters, as in “{example}”.</source>
        <translation>Digite os diâmetros, como em “{example}”.</translation>
    </message>
</context>
<context>
    <name>ui.tables.import_dialog</name>
    <message>
        <source>Add to the table</source>
        <translation>Adicionar à tabela</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Como no arquivo</translation>
    </message>
    <message>
        <source>Choose what each column holds, in the box above it.</source>
        <translation>Escolha o que cada coluna contém, na caixa acima dela.</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Importar como</translation>
    </message>
    <message>
        <source>Import log classes</source>
        <translation>Importar classes de toras</translation>
    </message>
    <message>
        <source>Import pieces</source>
        <translation>Importar peças</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Deixar de fora as linhas ocultas</translation>
    </message>
    <message>
        <source>Lengths in</source>
        <translation>Comprimentos em</translation>
    </message>
    <message>
        <source>Log or board</source>
        <translation>Tora ou tábua</translation>
    </message>
    <message>
        <source>Numbers like</source>
        <translation>Números como</translation>
    </message>
    <message>
        <source>Prices per</source>
        <translation>Preços por</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Replace the table</source>
        <translation>Substituir a tabela</translation>
    </message>
    <message>
        <source>Rows read: {count}.</source>
        <translation>Linhas lidas: {count}.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Sizes in</source>
        <translation>Medidas em</translation>
    </message>
    <message>
        <source>Spreadsheets and lists</source>
        <translation>Planilhas e listas</translation>
    </message>
    <message>
        <source>The sizes name no unit, and some are unlikely in “{unit}”. Choose their unit above.</source>
        <translation>As medidas não indicam a unidade, e algumas são improváveis em “{unit}”. Escolha a unidade acima.</translation>
    </message>
    <message>
        <source>With bad cells, to mend in the table: {count}.</source>
        <translation>Com células erradas, a corrigir na tabela: {count}.</translation>
    </message>
    <message>
        <source>Yes, it is right as shown</source>
        <translation>Sim, está certo assim</translation>
    </message>
</context>
<context>
    <name>ui.tables.joining</name>
    <message>
        <source>Add to the tally</source>
        <translation>Adicionar ao romaneio</translation>
    </message>
    <message>
        <source>Replace the tally</source>
        <translation>Substituir o romaneio</translation>
    </message>
</context>
<context>
    <name>ui.tables.panels</name>
    <message>
        <source>Add a range of log classes…</source>
        <translation>Adicionar uma faixa de classes de toras…</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Fill sawn sizes…</source>
        <translation>Preencher medidas serradas…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>Ativar ou desativar</translation>
    </message>
</context>
<context>
    <name>ui.tables.preview</name>
    <message>
        <source>Column {letter}</source>
        <translation>Coluna {letter}</translation>
    </message>
    <message>
        <source>In the file: {text}</source>
        <translation>No arquivo: {text}</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Deixar de fora</translation>
    </message>
</context>
<context>
    <name>ui.tables.table_model</name>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>Edit “{column}”</source>
        <translation>Editar “{column}”</translation>
    </message>
    <message>
        <source>Has no price, so it is not sawn while the aim is the most value.</source>
        <translation>Não tem preço, então não é serrada enquanto o objetivo for o maior valor.</translation>
    </message>
    <message>
        <source>Still needed: {columns}.</source>
        <translation>Ainda falta: {columns}.</translation>
    </message>
    <message>
        <source>Switch pieces on</source>
        <translation>Ativar peças</translation>
    </message>
    <message>
        <source>as the log</source>
        <translation>o da tora</translation>
    </message>
</context>
<context>
    <name>ui.tables.wording</name>
    <message>
        <source>A boxed heart keeps the pith in the middle third of both sides, all along the timber.</source>
        <translation>Com o coração centrado, a medula fica no terço central dos dois lados, em toda a peça.</translation>
    </message>
    <message>
        <source>Boards ordered, or a volume such as 2.5 m³ or 500 bf. Only the order plan uses it.</source>
        <translation>Tábuas pedidas, ou um volume como 2,5 m³ ou 500 bf. Só o plano do pedido usa este valor.</translation>
    </message>
    <message>
        <source>Diam.</source>
        <translation>Diâm.</translation>
    </message>
    <message>
        <source>How fast the diameter grows toward the large end.</source>
        <translation>Quanto o diâmetro cresce rumo à ponta grossa.</translation>
    </message>
    <message>
        <source>How much of the thickness each corner may lack. Give the wane on the face too.</source>
        <translation>Quanto da espessura pode faltar em cada quina. Informe também o esmoado na face.</translation>
    </message>
    <message>
        <source>How much of the width each corner may lack. Give the wane on the edge too.</source>
        <translation>Quanto da largura pode faltar em cada quina. Informe também o esmoado na borda.</translation>
    </message>
    <message>
        <source>If it is empty, the log has its class’s.</source>
        <translation>Se estiver vazio, vale o da classe da tora.</translation>
    </message>
    <message>
        <source>Leave the name empty, and the log is numbered.</source>
        <translation>Deixe o nome vazio, e a tora é numerada.</translation>
    </message>
    <message>
        <source>Leave the name empty, and the row is named by its size.</source>
        <translation>Com o nome em branco, a linha recebe o nome de sua medida.</translation>
    </message>
    <message>
        <source>Logs in the yard. If it is empty, there are as many as needed.</source>
        <translation>Toras no pátio. Em branco, há tantas quantas forem necessárias.</translation>
    </message>
    <message>
        <source>Quartersawn boards meet the rings at 45° or more on their wide face, and flatsawn ones at 45° or less.</source>
        <translation>Nas tábuas radiais os anéis encontram a face larga a 45° ou mais, e nas tangenciais, a 45° ou menos.</translation>
    </message>
    <message>
        <source>Random widths are ripped to the least width plus a whole number of these steps.</source>
        <translation>Larguras variadas são refiladas na largura mínima mais um número inteiro destes passos.</translation>
    </message>
    <message>
        <source>Sawn th.</source>
        <translation>Esp. serr.</translation>
    </message>
    <message>
        <source>Sawn w.</source>
        <translation>Larg. serr.</translation>
    </message>
    <message>
        <source>Stk.</source>
        <translation>Estoq.</translation>
    </message>
    <message>
        <source>The cost of one log.</source>
        <translation>O custo de uma tora.</translation>
    </message>
    <message>
        <source>The diameter along the first cuts, divided by the diameter across them. A round log has 1.</source>
        <translation>O diâmetro paralelo aos primeiros cortes, dividido pelo diâmetro perpendicular a eles. Em uma tora redonda, é 1.</translation>
    </message>
    <message>
        <source>The diameter at the small end, over bark.</source>
        <translation>O diâmetro na ponta fina, com casca.</translation>
    </message>
    <message>
        <source>The least distance from the pith, all along the board.</source>
        <translation>A distância mínima da medula, ao longo de toda a tábua.</translation>
    </message>
    <message>
        <source>The length of the log.</source>
        <translation>O comprimento da tora.</translation>
    </message>
    <message>
        <source>The lengths that sell: a list, such as 3; 4; 6, or a range, such as 2 to 6 by 1. If it is empty, boards are as long as the log.</source>
        <translation>Os comprimentos que se vendem: uma lista, como 3; 4; 6, ou uma faixa, como 2 a 6 a cada 1. Em branco, as tábuas têm o comprimento da tora.</translation>
    </message>
    <message>
        <source>The most that sells, the order included. A plan counts boards beyond it as worth nothing.</source>
        <translation>O máximo que se vende, incluído o pedido. No plano, as tábuas além disso não valem nada.</translation>
    </message>
    <message>
        <source>The selling price, on the volume as sold. One such as 4.50/bf, 3/m, 1/ft or 12 each is turned into this unit.</source>
        <translation>O preço de venda, sobre o volume comercial. Um preço como 3/m ou 12 cada é convertido para esta unidade.</translation>
    </message>
    <message>
        <source>The thickness as it leaves the saw, if that is not the sold thickness.</source>
        <translation>A espessura ao sair da serra, se for diferente da comercial.</translation>
    </message>
    <message>
        <source>The thickness as sold. A whole size, such as 50 x 150, fills the width too.</source>
        <translation>A espessura comercial. Uma medida completa, como 50 x 150, preenche também a largura.</translation>
    </message>
    <message>
        <source>The thickness of the bark on each side.</source>
        <translation>A espessura da casca de cada lado.</translation>
    </message>
    <message>
        <source>The width as it leaves the saw, if that is not the sold width.</source>
        <translation>A largura ao sair da serra, se for diferente da comercial.</translation>
    </message>
    <message>
        <source>The width as sold. For random widths type a range, such as 4-12, a least width, such as 4+, or RW. For live-edged slabs type live, or 16+ live.</source>
        <translation>A largura comercial. Para larguras variadas, digite uma faixa, como 100-300, uma largura mínima, como 100+, ou variada. Para pranchas de borda natural, digite natural ou 400+ natural.</translation>
    </message>
    <message>
        <source>Thick.</source>
        <translation>Esp.</translation>
    </message>
    <message>
        <source>Type a number, and the row becomes that many logs.</source>
        <translation>Digite um número, e a linha vira essa quantidade de toras.</translation>
    </message>
</context>
<context>
    <name>ui.tally.charts</name>
    <message>
        <source>In a class</source>
        <translation>Com classe</translation>
    </message>
    <message>
        <source>Logs by diameter</source>
        <translation>Toras por diâmetro</translation>
    </message>
</context>
<context>
    <name>ui.tally.generator_dialog</name>
    <message>
        <source>Each measure is drawn evenly from its range, and the bark is the class’s. The same seed gives the same logs. They are marked as generated.</source>
        <translation>Cada medida é sorteada por igual na sua faixa, e a casca é a da classe. A mesma semente dá as mesmas toras. Elas ficam marcadas como geradas.</translation>
    </message>
    <message>
        <source>Generate a tally</source>
        <translation>Gerar um romaneio</translation>
    </message>
    <message>
        <source>Number of logs</source>
        <translation>Número de toras</translation>
    </message>
    <message>
        <source>Step between lengths</source>
        <translation>Passo entre comprimentos</translation>
    </message>
</context>
<context>
    <name>ui.tally.logs_page</name>
    <message>
        <source>Delete the whole tally</source>
        <translation>Excluir todo o romaneio</translation>
    </message>
    <message>
        <source>Each class’s stock becomes the number of the tally’s logs that fall in it.</source>
        <translation>O estoque de cada classe passa a ser o número de toras do romaneio que caem nela.</translation>
    </message>
    <message>
        <source>Fill the classes’ stock</source>
        <translation>Preencher o estoque das classes</translation>
    </message>
    <message>
        <source>Generate a tally…</source>
        <translation>Gerar um romaneio…</translation>
    </message>
    <message>
        <source>Logs: {count}. In no class: {unsorted}.</source>
        <translation>Toras: {count}. Sem classe: {unsorted}.</translation>
    </message>
    <message>
        <source>Make classes that fit the logs</source>
        <translation>Criar classes para estas toras</translation>
    </message>
</context>
<context>
    <name>ui.tally.results_page</name>
    <message>
        <source>Not among the sampled logs</source>
        <translation>Não está entre as toras da amostra</translation>
    </message>
</context>
<context>
    <name>ui.tally.setup_bar</name>
    <message>
        <source>Gives up the class’s own set-up.</source>
        <translation>Abandona o esquema próprio da classe.</translation>
    </message>
    <message>
        <source>Use the best set-up</source>
        <translation>Usar o melhor esquema</translation>
    </message>
</context>
<context>
    <name>ui.tally.tab</name>
    <message>
        <source>Comparing {name}…</source>
        <translation>Comparando {name}…</translation>
    </message>
    <message>
        <source>List your real logs, and SawDesk finds the one set-up for each class that gives most from all of them.</source>
        <translation>Liste as suas toras reais, e o SawDesk acha para cada classe o esquema que mais rende em todas elas.</translation>
    </message>
    <message>
        <source>Sawing {name}…</source>
        <translation>Serrando {name}…</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulando…</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Parado.</translation>
    </message>
    <message>
        <source>The simulation is not finished. Let it finish, and try again.</source>
        <translation>A simulação não terminou. Deixe-a terminar e tente de novo.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add a class to the table of log classes.</source>
        <translation>Ainda não há o que simular. Adicione uma classe à tabela de classes de toras.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add logs to the tally.</source>
        <translation>Ainda não há o que simular. Adicione toras ao romaneio.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add or tick a piece in the table of pieces.</source>
        <translation>Ainda não há o que simular. Adicione ou marque uma peça na tabela de peças.</translation>
    </message>
    <message>
        <source>Type or paste</source>
        <translation>Digitar ou colar</translation>
    </message>
</context>
<context>
    <name>ui.tasks</name>
    <message>
        <source>An unexpected error stopped the work: {cause}</source>
        <translation>Um erro inesperado interrompeu o cálculo: {cause}</translation>
    </message>
</context>
<context>
    <name>ui.window.guide</name>
    <message>
        <source>A board whose growth rings meet its wide face at 45° or more.</source>
        <translation>Tábua cujos anéis de crescimento encontram a face larga a 45° ou mais.</translation>
    </message>
    <message>
        <source>A list of single logs as they were measured. One set-up saws all those of a class.</source>
        <translation>Uma lista de toras individuais, como foram medidas. Um só esquema serra todas as de uma classe.</translation>
    </message>
    <message>
        <source>A size that you sell: one row of the piece table.</source>
        <translation>Uma medida que você vende: uma linha da tabela de peças.</translation>
    </message>
    <message>
        <source>A slice from the first cuts, as thick as a piece. It is then ripped to widths.</source>
        <translation>Sai dos primeiros cortes, com a espessura de uma peça. Depois é refilada nas larguras.</translation>
    </message>
    <message>
        <source>A thick block from the first cuts, which is turned a quarter turn and sliced.</source>
        <translation>Um bloco grosso dos primeiros cortes, que é girado 90° e serrado em tábuas.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tábua</translation>
    </message>
    <message>
        <source>Bucking</source>
        <translation>Traçamento</translation>
    </message>
    <message>
        <source>Choose the method</source>
        <translation>Escolher o método</translation>
    </message>
    <message>
        <source>Compare shows what another method, diameter or blade would be worth.</source>
        <translation>Comparar mostra quanto valeria outro método, diâmetro ou lâmina.</translation>
    </message>
    <message>
        <source>Cutting a ripped block down to one or more thinner pieces.</source>
        <translation>Serrar um bloco refilado em uma ou mais peças mais finas.</translation>
    </message>
    <message>
        <source>Cutting a tree’s stem into logs. Each log is cut longer than it is sold, by the trim.</source>
        <translation>Cortar o fuste de uma árvore em toras. Cada tora é cortada com a sobremedida além do seu comprimento.</translation>
    </message>
    <message>
        <source>Go to the next part of the window</source>
        <translation>Ir à próxima parte da janela</translation>
    </message>
    <message>
        <source>How much the diameter grows from the small end toward the large end.</source>
        <translation>Quanto o diâmetro cresce da ponta fina para a ponta grossa.</translation>
    </message>
    <message>
        <source>If the power fails, SawDesk offers your unsaved work back when it next starts.</source>
        <translation>Se faltar energia, o SawDesk oferece de volta o trabalho não salvo na próxima vez que abrir.</translation>
    </message>
    <message>
        <source>In a table: add a row, or delete rows</source>
        <translation>Em uma tabela: adicionar ou excluir linhas</translation>
    </message>
    <message>
        <source>In a table: fill down</source>
        <translation>Em uma tabela: preencher para baixo</translation>
    </message>
    <message>
        <source>Logs that are sawn alike. Its diameter is that of the small end, over bark.</source>
        <translation>Toras serradas do mesmo modo. Seu diâmetro é o da ponta fina, com casca.</translation>
    </message>
    <message>
        <source>On the diagram: step through the cuts</source>
        <translation>No diagrama: ver corte a corte</translation>
    </message>
    <message>
        <source>One piece, as it is sawn from a log.</source>
        <translation>Cada unidade de uma peça, como sai da tora, seja qual for a bitola.</translation>
    </message>
    <message>
        <source>Pith</source>
        <translation>Medula</translation>
    </message>
    <message>
        <source>Print gives the sawyer a sheet for each class, with the cuts in order and a setting for each.</source>
        <translation>Imprimir dá ao serrador uma ficha por classe, com os cortes em ordem e a cota de cada um.</translation>
    </message>
    <message>
        <source>Quartersawn</source>
        <translation>Corte radial</translation>
    </message>
    <message>
        <source>Resawing</source>
        <translation>Resserra</translation>
    </message>
    <message>
        <source>Set the kerf and choose a method. The diagram follows every change: there is nothing to press.</source>
        <translation>Informe a espessura de corte e escolha um método. O diagrama acompanha cada mudança: não é preciso clicar em nada.</translation>
    </message>
    <message>
        <source>Sold and sawn size</source>
        <translation>Medida comercial e serrada</translation>
    </message>
    <message>
        <source>The centre of the growth rings. A piece can be kept clear of it.</source>
        <translation>O centro dos anéis de crescimento. Uma peça pode ser mantida longe dela.</translation>
    </message>
    <message>
        <source>The log&apos;s height over its width, as the diagram shows it. A round log has 1.</source>
        <translation>A altura da tora sobre sua largura, como no diagrama. Em uma tora redonda, é 1.</translation>
    </message>
    <message>
        <source>The next or the previous log class</source>
        <translation>A classe de toras seguinte ou anterior</translation>
    </message>
    <message>
        <source>The tabs, in their order</source>
        <translation>As abas, na sua ordem</translation>
    </message>
    <message>
        <source>The volume of the boards as sold, over the volume of the log under bark.</source>
        <translation>O volume comercial das tábuas sobre o volume da tora sem casca.</translation>
    </message>
    <message>
        <source>The width of wood that a cut turns into sawdust.</source>
        <translation>A faixa de madeira que um corte transforma em serragem.</translation>
    </message>
    <message>
        <source>To have every new job begin with your own pieces, logs and saw, keep them from the File menu.</source>
        <translation>Para que todo novo trabalho comece com suas peças, toras e serra, guarde-as pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>Type or drag your own set-up</source>
        <translation>Digitar ou arrastar o seu próprio esquema</translation>
    </message>
    <message>
        <source>Type the sizes that you sell under Pieces, or paste them from a spreadsheet.</source>
        <translation>Digite em Peças as medidas que você vende, ou cole-as de uma planilha.</translation>
    </message>
    <message>
        <source>Under Log classes, give each class its small-end diameter and its length.</source>
        <translation>Em Classes de toras, informe o diâmetro da ponta fina e o comprimento de cada classe.</translation>
    </message>
    <message>
        <source>Undo and redo any change</source>
        <translation>Desfazer e refazer qualquer alteração</translation>
    </message>
    <message>
        <source>Volume and price go by the sold size. The saw cuts the sawn size, which allows for drying and planing.</source>
        <translation>O volume e o preço seguem a medida comercial. A serra corta a medida serrada, que tem folga para secar e aplainar.</translation>
    </message>
    <message>
        <source>What the boards, chips and sawdust fetch, less the cost of the log and of sawing.</source>
        <translation>O que rendem as tábuas, os cavacos e a serragem, menos o custo da tora e do desdobro.</translation>
    </message>
    <message>
        <source>Where each board lies in the log.</source>
        <translation>Onde fica cada tábua na tora.</translation>
    </message>
    <message>
        <source>Where the first cuts and the cant’s slices lie. One serves many logs.</source>
        <translation>Onde ficam os primeiros cortes e as fatias do semibloco. Um serve para muitas toras.</translation>
    </message>
    <message>
        <source>With quantities in the piece table, Order plan tells which logs to saw, and how.</source>
        <translation>Com quantidades na tabela de peças, o Plano do pedido diz quais toras serrar, e como.</translation>
    </message>
    <message>
        <source>Wood that is missing at a board&apos;s corner, where the round of the log shows.</source>
        <translation>Falta de madeira na quina de uma tábua, onde aparece o redondo da tora.</translation>
    </message>
</context>
<context>
    <name>ui.window.help</name>
    <message>
        <source>About SawDesk</source>
        <translation>Sobre o SawDesk</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeiros passos</translation>
    </message>
    <message>
        <source>Keeping your work</source>
        <translation>Como guardar seu trabalho</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Safety copies and the error log are kept in {folder}</source>
        <translation>As cópias de segurança e o registro de erros ficam em {folder}</translation>
    </message>
    <message>
        <source>SawDesk guide</source>
        <translation>Guia do SawDesk</translation>
    </message>
    <message>
        <source>SawDesk is free software under the MIT licence. It uses these, each under its own licence:</source>
        <translation>O SawDesk é software livre, sob a licença MIT. Ele usa estes componentes, cada um com sua licença:</translation>
    </message>
    <message>
        <source>Sawing methods</source>
        <translation>Métodos de desdobro</translation>
    </message>
    <message>
        <source>Sawing patterns, order plans and operator sheets for the sawmill office.</source>
        <translation>Padrões de corte, planos de pedido e fichas do operador para o escritório da serraria.</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termos</translation>
    </message>
</context>
<context>
    <name>ui.window.menus</name>
    <message>
        <source>&amp;About SawDesk</source>
        <translation>&amp;Sobre o SawDesk</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>Separador &amp;decimal</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guia</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Import pieces or logs…</source>
        <translation>&amp;Importar peças ou toras…</translation>
    </message>
    <message>
        <source>&amp;Job and prices…</source>
        <translation>&amp;Trabalho e preços…</translation>
    </message>
    <message>
        <source>&amp;Keep as the start of new jobs…</source>
        <translation>&amp;Guardar como início dos novos trabalhos…</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Next log class</source>
        <translation>&amp;Próxima classe de toras</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Previous log class</source>
        <translation>Classe de toras &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Fechar o SawDesk</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>&amp;Redo: {edit}</source>
        <translation>&amp;Refazer: {edit}</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Configurações</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Undo: {edit}</source>
        <translation>&amp;Desfazer: {edit}</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unidade</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como no sistema</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Change the unit</source>
        <translation>Mudar a unidade</translation>
    </message>
    <message>
        <source>Choose the &amp;method</source>
        <translation>Escolher o &amp;método</translation>
    </message>
    <message>
        <source>Comma: 2,5</source>
        <translation>Vírgula: 2,5</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Inches and feet</source>
        <translation>Polegadas e pés</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>New empty job</source>
        <translation>Novo trabalho vazio</translation>
    </message>
    <message>
        <source>Next part of the window</source>
        <translation>Próxima parte da janela</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir um e&amp;xemplo</translation>
    </message>
    <message>
        <source>Point: 2.5</source>
        <translation>Ponto: 2.5</translation>
    </message>
    <message>
        <source>Previous part of the window</source>
        <translation>Parte anterior da janela</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Your own &amp;set-up</source>
        <translation>Seu próprio &amp;esquema</translation>
    </message>
</context>
<context>
    <name>ui.window.method_chooser</name>
    <message>
        <source>Sawing method</source>
        <translation>Método de desdobro</translation>
    </message>
</context>
<context>
    <name>ui.window.notices</name>
    <message>
        <source>Searching. Log classes done: {done} of {total}</source>
        <translation>Buscando. Classes de toras prontas: {done} de {total}</translation>
    </message>
    <message>
        <source>Stopped. Log classes done: {done} of {total}</source>
        <translation>Parado. Classes de toras prontas: {done} de {total}</translation>
    </message>
</context>
<context>
    <name>ui.window.toolbar</name>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
</context>
</TS>
