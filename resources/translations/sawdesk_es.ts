<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>cli</name>
    <message>
        <source>With no command, SawDesk opens its window, and JOB in it if one is given.</source>
        <translation>Sin comando, SawDesk abre su ventana, con el trabajo JOB si se indica.</translation>
    </message>
    <message>
        <source>commands</source>
        <translation>comandos</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>muestra la versión</translation>
    </message>
</context>
<context>
    <name>commands.buck</name>
    <message>
        <source>Name the unit in the heading, or with --unit.</source>
        <translation>Indique la unidad en el encabezado o con --unit.</translation>
    </message>
    <message>
        <source>also write the cut list to this PDF</source>
        <translation>escribir también la lista de trozado en este PDF</translation>
    </message>
    <message>
        <source>also write the cut list to this workbook</source>
        <translation>escribir también la lista de trozado en este libro</translation>
    </message>
    <message>
        <source>cut the stems into the logs that saw best</source>
        <translation>trozar los fustes en las trozas que más rinden</translation>
    </message>
    <message>
        <source>read stems from a table or a harvester’s .hpr file</source>
        <translation>leer fustes de una lista o de un archivo .hpr de cosechadora</translation>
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
        <translation>error: {cause}</translation>
    </message>
    <message>
        <source>missing: {arguments}</source>
        <translation>falta: {arguments}</translation>
    </message>
    <message>
        <source>not understood: {arguments}</source>
        <translation>no se reconoce: {arguments}</translation>
    </message>
    <message>
        <source>options</source>
        <translation>opciones</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>muestra esta ayuda</translation>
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
        <translation>Las hojas de corte están en {file}</translation>
    </message>
    <message>
        <source>There is no screen for the window, so SawDesk solves {job} here.</source>
        <translation>No hay pantalla para la ventana, así que SawDesk calcula {job} aquí.</translation>
    </message>
</context>
<context>
    <name>commands.output</name>
    <message>
        <source>Could not write {file}: it is the job itself.</source>
        <translation>No se pudo escribir {file}: es el propio archivo del trabajo.</translation>
    </message>
    <message>
        <source>print one JSON object and nothing else</source>
        <translation>imprime un objeto JSON y nada más</translation>
    </message>
</context>
<context>
    <name>commands.plan</name>
    <message>
        <source>The paper’s model saws fractions of logs, so it has no sheets to write.</source>
        <translation>El modelo del artículo asierra fracciones de troza, así que no genera hojas.</translation>
    </message>
    <message>
        <source>also write the plan to this workbook</source>
        <translation>escribe también el plan en este libro</translation>
    </message>
    <message>
        <source>also write the summary and the saw sheets to this PDF</source>
        <translation>escribe también el resumen y las hojas de corte en este PDF</translation>
    </message>
    <message>
        <source>give the plan with fewest patterns that is within half a percent of the best</source>
        <translation>da el plan con menos patrones que queda a medio por ciento o menos del mejor</translation>
    </message>
    <message>
        <source>plan which logs to saw, for the order or for margin</source>
        <translation>planifica qué trozas aserrar, para el pedido o por margen</translation>
    </message>
    <message>
        <source>solve the paper&apos;s model instead: scenario patterns, exact demand, fractions of logs</source>
        <translation>resuelve el modelo del artículo: patrones de los escenarios, demanda exacta, fracciones de troza</translation>
    </message>
</context>
<context>
    <name>commands.read_tables</name>
    <message>
        <source>leave out the rows that the sheet hides or filters out</source>
        <translation>omite las filas que la hoja oculta o filtra</translation>
    </message>
    <message>
        <source>read a piece list from a CSV, TSV, xlsx, xls or ods file</source>
        <translation>lee una lista de piezas de un archivo CSV, TSV, xlsx, xls u ods</translation>
    </message>
    <message>
        <source>read log classes from a CSV, TSV, xlsx, xls or ods file</source>
        <translation>lee clases de trozas de un archivo CSV, TSV, xlsx, xls u ods</translation>
    </message>
    <message>
        <source>read single logs from such a file, or from a harvester’s .hpr file</source>
        <translation>leer trozas individuales de un archivo así o de un archivo .hpr de cosechadora</translation>
    </message>
</context>
<context>
    <name>commands.simulate</name>
    <message>
        <source>also write the figures and the set-up sheets to this PDF</source>
        <translation>escribir también las cifras y las hojas de esquema en este PDF</translation>
    </message>
    <message>
        <source>also write the logs and boards to this workbook</source>
        <translation>escribir también las trozas y las tablas en este libro</translation>
    </message>
    <message>
        <source>saw the tally’s logs with one set-up for each class</source>
        <translation>aserrar las trozas del listado con un esquema para cada clase</translation>
    </message>
</context>
<context>
    <name>commands.solve</name>
    <message>
        <source>From a quarter</source>
        <translation>De un cuadrante</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation>Mejor posible</translation>
    </message>
    <message>
        <source>Yield in percent of the log&apos;s volume under bark</source>
        <translation>Rendimiento en porcentaje del volumen de la troza sin corteza</translation>
    </message>
    <message>
        <source>also list each pattern&apos;s cuts and settings</source>
        <translation>listar también los cortes y las cotas de cada patrón</translation>
    </message>
    <message>
        <source>also write the saw sheets to this PDF</source>
        <translation>escribe también las hojas de corte en este PDF</translation>
    </message>
    <message>
        <source>find the best pattern for each log class</source>
        <translation>halla el mejor patrón de corte para cada clase de trozas</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>solve each log class with every set of the pieces</source>
        <translation>calcula cada clase de trozas con cada conjunto de piezas</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
</context>
<context>
    <name>commands.warm_up</name>
    <message>
        <source>compile the optimiser ahead of its first use</source>
        <translation>compila el optimizador antes de su primer uso</translation>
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
        <translation>Médula centrada</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>Large end</source>
        <translation>Extremo mayor</translation>
    </message>
    <message>
        <source>Short board</source>
        <translation>Tabla corta</translation>
    </message>
    <message>
        <source>Small end</source>
        <translation>Extremo menor</translation>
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
        <translation>Cualquier mezcla de basas y tablones. Rinde más, con más manejo.</translation>
    </message>
    <message>
        <source>Each quarter in parallel cuts. For stable, quartersawn boards.</source>
        <translation>Cada cuadrante en cortes paralelos. Para tablas radiales, estables.</translation>
    </message>
    <message>
        <source>Each quarter off its two faces in turn. More quartersawn wood, more turns.</source>
        <translation>Cada cuadrante por sus dos caras, alternando. Más madera radial, más giros.</translation>
    </message>
    <message>
        <source>Parallel cuts through the log. The simplest, with wide boards and little turning.</source>
        <translation>Cortes paralelos en toda la troza. El más simple: tablas anchas y pocos giros.</translation>
    </message>
    <message>
        <source>Side boards, then a centre cant turned and sliced. What most mills do.</source>
        <translation>Tablas laterales y una basa central, girada y aserrada. El más usado.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.board_table</name>
    <message>
        <source>Faces are measured under bark at mid-length. A live-edged board is sold at their mean.</source>
        <translation>Las caras se miden sin corteza, a la mitad del largo. La tabla de cantos naturales se vende por el promedio de ambas.</translation>
    </message>
    <message>
        <source>In a log</source>
        <translation>Por troza</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>En total</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.cut_list</name>
    <message>
        <source>Hook the tape on the butt and mark every cut before sawing. The distances include the trim.</source>
        <translation>Enganche la cinta en la base y marque todos los cortes antes de aserrar. Las distancias incluyen la sobremedida.</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>{stem}: {length} long, butt {diameter}</source>
        <translation>{stem}: {length} de largo, base {diameter}</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.cut_table</name>
    <message>
        <source>Board {letter}</source>
        <translation>Tabla {letter}</translation>
    </message>
    <message>
        <source>Cross-cut</source>
        <translation>Despuntar</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.facts</name>
    <message>
        <source>Band mill</source>
        <translation>Sierra de cinta horizontal</translation>
    </message>
    <message>
        <source>Bark {size}</source>
        <translation>Corteza {size}</translation>
    </message>
    <message>
        <source>Carriage</source>
        <translation>Carro portatrozas</translation>
    </message>
    <message>
        <source>Large end {size}</source>
        <translation>Extremo mayor {size}</translation>
    </message>
    <message>
        <source>Length {length}</source>
        <translation>Largo {length}</translation>
    </message>
    <message>
        <source>Logs to saw: {count}</source>
        <translation>Trozas por aserrar: {count}</translation>
    </message>
    <message>
        <source>One log: {volume} of boards. Cuts in all: {cuts}. Turns: {turns}.</source>
        <translation>Una troza: {volume} de tablas. Cortes en total: {cuts}. Giros: {turns}.</translation>
    </message>
    <message>
        <source>One quarter: {volume} of boards.</source>
        <translation>Un cuadrante: {volume} de tablas.</translation>
    </message>
    <message>
        <source>Ovality {ratio}</source>
        <translation>Ovalidad {ratio}</translation>
    </message>
    <message>
        <source>Quartering kerf {size}</source>
        <translation>Al cuartear {size}</translation>
    </message>
    <message>
        <source>Quarters to saw: {count}</source>
        <translation>Cuadrantes por aserrar: {count}</translation>
    </message>
    <message>
        <source>Sizes in inches.</source>
        <translation>Medidas en pulgadas.</translation>
    </message>
    <message>
        <source>Sizes in {unit}.</source>
        <translation>Medidas en {unit}.</translation>
    </message>
    <message>
        <source>Small end {size} over bark</source>
        <translation>Extremo menor {size} con corteza</translation>
    </message>
    <message>
        <source>Sweep {size}</source>
        <translation>Curvatura {size}</translation>
    </message>
    <message>
        <source>Three-phase</source>
        <translation>Tres fases</translation>
    </message>
    <message>
        <source>Twin or gang saw</source>
        <translation>Sierra gemela o múltiple</translation>
    </message>
    <message>
        <source>Yield at sawn sizes: {percent}.</source>
        <translation>Rendimiento en medidas aserradas: {percent}.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.pattern_sheet</name>
    <message>
        <source>Sawing patterns</source>
        <translation>Patrones de corte</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.pdf</name>
    <message>
        <source>No font is installed, so the sheets would have no text. Install one, such as DejaVu Sans.</source>
        <translation>No hay ninguna fuente instalada, y las hojas saldrían sin texto. Instale una, como DejaVu Sans.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is on and connected.</source>
        <translation>La impresora no aceptó las páginas. Compruebe que está encendida y conectada.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.plan_report</name>
    <message>
        <source>{line} (partial plan)</source>
        <translation>{line} (plan parcial)</translation>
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
        <translation>En cada cuadrante: {boards}</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.scaled_diagram</name>
    <message>
        <source>Small end, scale {ratio}.</source>
        <translation>Extremo menor, escala {ratio}.</translation>
    </message>
    <message>
        <source>Small end.</source>
        <translation>Extremo menor.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.setup_sheet</name>
    <message>
        <source>Logs: {count}. Small ends from {thin} to {thick} over bark, lengths from {short} to {long}. Expected yield {percent}.</source>
        <translation>Trozas: {count}. Extremos menores de {thin} a {thick} con corteza, largos de {short} a {long}. Rendimiento esperado de {percent}.</translation>
    </message>
    <message>
        <source>Set-up for class {name}</source>
        <translation>Esquema de la clase {name}</translation>
    </message>
    <message>
        <source>The picture shows the largest log. Edge, resaw and trim each flitch and slice to the best boards that it gives: those cuts differ from log to log.</source>
        <translation>La figura muestra la troza mayor. Cantee, reasierre y despunte cada tablón y sección en las mejores tablas que dé: esos cortes varían de troza en troza.</translation>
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
        <translation>El costo del pedido aún no está calculado.</translation>
    </message>
    <message>
        <source>The order is not filled. Missing boards: {before} before, {now} now.</source>
        <translation>El pedido no se cubre. Tablas faltantes: {before} antes, {now} ahora.</translation>
    </message>
    <message>
        <source>The order takes {now} of logs, against {before} before: {change}.</source>
        <translation>El pedido consume {now} de trozas, frente a {before} antes: {change}.</translation>
    </message>
    <message>
        <source>The order’s logs cost {now}, against {before} before: {change}.</source>
        <translation>Las trozas del pedido cuestan {now}, frente a {before} antes: {change}.</translation>
    </message>
    <message>
        <source>The plans are not proved the best, so a change this small may be chance.</source>
        <translation>No es seguro que los planes sean los mejores posibles: una variación tan pequeña puede ser casual.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.tally_report</name>
    <message>
        <source>Simulation of the tally</source>
        <translation>Simulación del listado de trozas</translation>
    </message>
    <message>
        <source>The workbook lists all {count}.</source>
        <translation>El libro recoge las {count}.</translation>
    </message>
</context>
<context>
    <name>drawing.sheets.wall_chart</name>
    <message>
        <source>Boards: {boards}</source>
        <translation>Tablas: {boards}</translation>
    </message>
    <message>
        <source>First pass: {sizes}</source>
        <translation>Primera pasada: {sizes}</translation>
    </message>
    <message>
        <source>Small ends, each at its own scale. Yield is sold volume over the log’s volume under bark.</source>
        <translation>Extremos menores, cada uno a su escala. El rendimiento es el volumen comercial sobre el de la troza sin corteza.</translation>
    </message>
    <message>
        <source>The boards are those of one quarter.</source>
        <translation>Las tablas son las de un cuadrante.</translation>
    </message>
</context>
<context>
    <name>drawing.side_view</name>
    <message>
        <source>From above</source>
        <translation>Desde arriba</translation>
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
        <translation>médula centrada</translation>
    </message>
    <message>
        <source>faces {narrow} and {wide}</source>
        <translation>caras {narrow} y {wide}</translation>
    </message>
    <message>
        <source>sawn {size}</source>
        <translation>aserrada {size}</translation>
    </message>
    <message>
        <source>sawn {thickness} thick</source>
        <translation>aserrada con {thickness} de espesor</translation>
    </message>
    <message>
        <source>sawn {thickness} thick and {size} narrower</source>
        <translation>aserrada con {thickness} de espesor y {size} más angosta</translation>
    </message>
    <message>
        <source>sawn {thickness} thick and {size} wider</source>
        <translation>aserrada con {thickness} de espesor y {size} más ancha</translation>
    </message>
</context>
<context>
    <name>drawing.summary</name>
    <message>
        <source>A pattern holds at most {count} boards, so wood may be left unsawn.</source>
        <translation>Un patrón tiene como máximo {count} tablas, así que puede quedar madera sin aserrar.</translation>
    </message>
    <message>
        <source>Area in a quarter</source>
        <translation>Área en un cuadrante</translation>
    </message>
    <message>
        <source>Area of boards</source>
        <translation>Área de las tablas</translation>
    </message>
    <message>
        <source>Boards from a quarter</source>
        <translation>Tablas de un cuadrante</translation>
    </message>
    <message>
        <source>Boards from the log</source>
        <translation>Tablas de la troza</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Astillas</translation>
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
        <translation>Demasía por la escala</translation>
    </message>
    <message>
        <source>Log scale and overrun</source>
        <translation>Regla de cubicación y excedente</translation>
    </message>
    <message>
        <source>Money for one log</source>
        <translation>Cuentas de una troza</translation>
    </message>
    <message>
        <source>Sawing cost</source>
        <translation>Costo de aserrado</translation>
    </message>
    <message>
        <source>Sold volume over the log’s {volume} under bark</source>
        <translation>Volumen comercial sobre los {volume} de la troza sin corteza</translation>
    </message>
    <message>
        <source>Sold volume over the log’s {volume} under bark (Smalian)</source>
        <translation>Volumen comercial sobre los {volume} de la troza sin corteza (Smalian)</translation>
    </message>
    <message>
        <source>This is one quarter. All four are sawn alike.</source>
        <translation>Este es un cuadrante. Los cuatro se asierran igual.</translation>
    </message>
    <message>
        <source>Wood of one log</source>
        <translation>Madera de una troza</translation>
    </message>
    <message>
        <source>{area} sq in</source>
        <translation>{area} pulg²</translation>
    </message>
</context>
<context>
    <name>files.atomic</name>
    <message>
        <source>Could not write {file}: {cause}</source>
        <translation>No se pudo escribir {file}: {cause}</translation>
    </message>
    <message>
        <source>that name belongs to a folder or a device.</source>
        <translation>ese nombre es de una carpeta o de un dispositivo.</translation>
    </message>
    <message>
        <source>the disk is full.</source>
        <translation>el disco está lleno.</translation>
    </message>
    <message>
        <source>the file is open in another program, or it or its folder is read-only.</source>
        <translation>el archivo está abierto en otro programa, o él o su carpeta son de solo lectura.</translation>
    </message>
    <message>
        <source>the folder does not exist.</source>
        <translation>la carpeta no existe.</translation>
    </message>
</context>
<context>
    <name>files.bucking_tables</name>
    <message>
        <source>Best single length</source>
        <translation>Mejor largo único</translation>
    </message>
    <message>
        <source>Butt diameter</source>
        <translation>Ø en base</translation>
    </message>
    <message>
        <source>Cut at</source>
        <translation>Cortar en</translation>
    </message>
    <message>
        <source>Log length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Sound wood in no log</source>
        <translation>Madera sana fuera de las trozas</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Top diameter</source>
        <translation>Ø en punta</translation>
    </message>
    <message>
        <source>Top diameter from</source>
        <translation>Punta desde</translation>
    </message>
    <message>
        <source>Worth as pulp</source>
        <translation>Valor como pulpa</translation>
    </message>
    <message>
        <source>Worth in that length only</source>
        <translation>Valor solo en ese largo</translation>
    </message>
</context>
<context>
    <name>files.exports</name>
    <message>
        <source>Alike</source>
        <translation>Iguales</translation>
    </message>
    <message>
        <source>Before this cut</source>
        <translation>Antes de este corte</translation>
    </message>
    <message>
        <source>Boards in all</source>
        <translation>Total de tablas</translation>
    </message>
    <message>
        <source>Comes off</source>
        <translation>Sale</translation>
    </message>
    <message>
        <source>Narrow face</source>
        <translation>Cara angosta</translation>
    </message>
    <message>
        <source>Running length</source>
        <translation>Largo total</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Queda</translation>
    </message>
    <message>
        <source>Tally by width</source>
        <translation>Recuento por ancho</translation>
    </message>
    <message>
        <source>Volume from one log</source>
        <translation>Volumen de una troza</translation>
    </message>
    <message>
        <source>Volume in all</source>
        <translation>Volumen total</translation>
    </message>
    <message>
        <source>Wide face</source>
        <translation>Cara ancha</translation>
    </message>
    <message>
        <source>Wood in hand</source>
        <translation>Madera en la sierra</translation>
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
        <translation>{unit} no es una unidad que SawDesk conozca</translation>
    </message>
</context>
<context>
    <name>files.harvester.stream</name>
    <message>
        <source>The file declares a DOCTYPE, which no harvester writes, so it is not read.</source>
        <translation>El archivo declara un DOCTYPE, que ninguna cosechadora escribe, y por eso no se lee.</translation>
    </message>
    <message>
        <source>This is not a harvester&apos;s production file (StanForD 2010, .hpr).</source>
        <translation>Este no es un archivo de producción de cosechadora (StanForD 2010, .hpr).</translation>
    </message>
</context>
<context>
    <name>files.harvester.tally</name>
    <message>
        <source>Logs that cannot be used, and are left out: {count}. The first: {log}.</source>
        <translation>Trozas que no se pueden usar y quedan fuera: {count}. La primera: {log}.</translation>
    </message>
    <message>
        <source>The file holds no measured logs.</source>
        <translation>El archivo no tiene trozas medidas.</translation>
    </message>
    <message>
        <source>stem {stem} log {log}</source>
        <translation>fuste {stem} troza {log}</translation>
    </message>
</context>
<context>
    <name>files.job_file</name>
    <message>
        <source>A newer SawDesk saved this job (version {version}). Update SawDesk to open it.</source>
        <translation>Este trabajo se guardó con un SawDesk más nuevo (versión {version}). Actualice SawDesk para abrirlo.</translation>
    </message>
    <message>
        <source>The file is damaged, or it is not a SawDesk job.</source>
        <translation>El archivo está dañado, o no es un trabajo de SawDesk.</translation>
    </message>
    <message>
        <source>The job&apos;s “version” is missing or damaged.</source>
        <translation>El campo “version” del trabajo falta o está dañado.</translation>
    </message>
    <message>
        <source>This is not a SawDesk job: its “format” is not “sawdesk-job”.</source>
        <translation>Este no es un trabajo de SawDesk: su “format” no es “sawdesk-job”.</translation>
    </message>
    <message>
        <source>is damaged ({detail})</source>
        <translation>tiene datos dañados ({detail})</translation>
    </message>
    <message>
        <source>is not a key that SawDesk knows</source>
        <translation>no es una clave que SawDesk conozca</translation>
    </message>
    <message>
        <source>is not a key that SawDesk knows. Did you mean {key}?</source>
        <translation>no es una clave que SawDesk conozca. ¿Quiso decir {key}?</translation>
    </message>
    <message>
        <source>must be a list of rows</source>
        <translation>debe ser una lista de filas</translation>
    </message>
    <message>
        <source>{key} is given twice</source>
        <translation>{key} aparece dos veces</translation>
    </message>
    <message>
        <source>{where} is damaged: {value}</source>
        <translation>Hay datos dañados en {where}: {value}</translation>
    </message>
</context>
<context>
    <name>files.json_faults</name>
    <message>
        <source>A comma is missing before line {line}, column {column}.</source>
        <translation>Falta una coma antes de la línea {line}, columna {column}.</translation>
    </message>
    <message>
        <source>The number at line {line}, column {column} needs a point, not a decimal comma.</source>
        <translation>El número de la línea {line}, columna {column} necesita un punto, no una coma decimal.</translation>
    </message>
    <message>
        <source>The text at line {line}, column {column} needs straight double quotes (&quot;).</source>
        <translation>El texto de la línea {line}, columna {column} necesita comillas dobles rectas (&quot;).</translation>
    </message>
    <message>
        <source>There is a comma too many at line {line}, column {column}.</source>
        <translation>Sobra una coma en la línea {line}, columna {column}.</translation>
    </message>
</context>
<context>
    <name>files.plan_tables</name>
    <message>
        <source>Chips and sawdust</source>
        <translation>Astillas y aserrín</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>Costo de una</translation>
    </message>
    <message>
        <source>Further needed</source>
        <translation>Aún necesarias</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Concepto</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Quedan</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Producidas</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Faltan</translation>
    </message>
    <message>
        <source>One more board</source>
        <translation>Una tabla más</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedidas</translation>
    </message>
    <message>
        <source>Ordered boards</source>
        <translation>Tablas pedidas</translation>
    </message>
    <message>
        <source>Spare quarters</source>
        <translation>Cuadrantes sobrantes</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Sobrante</translation>
    </message>
    <message>
        <source>Unsold surplus</source>
        <translation>Sobrante sin vender</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Cota superior</translation>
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
        <translation>La línea {line} tiene un carácter dañado.</translation>
    </message>
    <message>
        <source>The file is damaged, or it is not text.</source>
        <translation>El archivo está dañado, o no es de texto.</translation>
    </message>
</context>
<context>
    <name>files.result_table</name>
    <message>
        <source>points</source>
        <translation>puntos</translation>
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
        <translation>No se pudo escribir {file}: una hoja de cálculo no admite tantas filas.</translation>
    </message>
</context>
<context>
    <name>files.stems.reader</name>
    <message>
        <source>Left out: {stem}, {cause}</source>
        <translation>Omitido: {stem}, {cause}</translation>
    </message>
    <message>
        <source>Stems left out in all: {count}</source>
        <translation>Total de fustes omitidos: {count}</translation>
    </message>
    <message>
        <source>Stems with no profile, drawn through their logs’ tops: {count}</source>
        <translation>Fustes sin perfil, trazados por las puntas de sus trozas: {count}</translation>
    </message>
    <message>
        <source>The file holds no measured stems.</source>
        <translation>El archivo no tiene fustes medidos.</translation>
    </message>
</context>
<context>
    <name>files.stems.reading</name>
    <message>
        <source>Is the longest stem really {length} long?</source>
        <translation>¿El fuste más largo mide realmente {length}?</translation>
    </message>
    <message>
        <source>Is the thickest stem really {size} in diameter?</source>
        <translation>¿El fuste más grueso tiene realmente {size} de diámetro?</translation>
    </message>
    <message>
        <source>The top is thicker than the butt. Places must be counted from the butt.</source>
        <translation>La punta es más gruesa que la base. Las posiciones deben contarse desde la base.</translation>
    </message>
    <message>
        <source>{size} cannot be, with {other} at {place}.</source>
        <translation>{size} no es posible, con {other} en {place}.</translation>
    </message>
</context>
<context>
    <name>files.stems.table</name>
    <message>
        <source>A diameter cannot be {size}: it must be above 0 and at most {limit}.</source>
        <translation>Un diámetro no puede ser {size}: debe ser mayor que 0 y como máximo {limit}.</translation>
    </message>
    <message>
        <source>A place cannot be negative.</source>
        <translation>Una posición no puede ser negativa.</translation>
    </message>
    <message>
        <source>A stem can be at most {limit} long.</source>
        <translation>Un fuste puede medir como máximo {limit}.</translation>
    </message>
    <message>
        <source>A stem has one thickness of bark, so the thickest was taken.</source>
        <translation>Un fuste tiene un solo espesor de corteza, así que se tomó el mayor.</translation>
    </message>
    <message>
        <source>Columns left out: {columns}</source>
        <translation>Columnas omitidas: {columns}</translation>
    </message>
    <message>
        <source>No stems were found. Head the columns “Stem, Position, Diameter”, or “Stem, 0 m, 1 m, 2 m…”, or “Stem, Butt diameter, Top diameter, Length”.</source>
        <translation>No se encontraron fustes. Use los encabezados “Fuste, Posición, Diámetro”, o “Fuste, 0 m, 1 m, 2 m…”, o “Fuste, Diámetro en base, Diámetro en punta, Largo”.</translation>
    </message>
    <message>
        <source>Places along the stem were read in {unit}.</source>
        <translation>Las posiciones a lo largo del fuste se leyeron en {unit}.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides were read too.</source>
        <translation>También se leyeron las filas ocultas de la hoja.</translation>
    </message>
    <message>
        <source>Stem {name}</source>
        <translation>Fuste {name}</translation>
    </message>
    <message>
        <source>The table has headings but no stems.</source>
        <translation>La lista tiene encabezados, pero ningún fuste.</translation>
    </message>
    <message>
        <source>The table has no headings, so its numbers were read as {columns}.</source>
        <translation>La lista no tiene encabezados, así que sus números se leyeron como {columns}.</translation>
    </message>
    <message>
        <source>This place has two diameters.</source>
        <translation>Esta posición tiene dos diámetros.</translation>
    </message>
    <message>
        <source>This place is out of order: it follows {before}.</source>
        <translation>Esta posición está fuera de orden: sigue a {before}.</translation>
    </message>
    <message>
        <source>butt diameter, top diameter and length</source>
        <translation>diámetro en base, diámetro en punta y largo</translation>
    </message>
    <message>
        <source>place and diameter</source>
        <translation>posición y diámetro</translation>
    </message>
    <message>
        <source>row {row}, cell {cell}</source>
        <translation>fila {row}, celda {cell}</translation>
    </message>
    <message>
        <source>{stem} at {place}</source>
        <translation>{stem} en {place}</translation>
    </message>
</context>
<context>
    <name>files.tables.amounts</name>
    <message>
        <source>The unit is {unit}, a running length. Give the boards’ length too, or their number.</source>
        <translation>La unidad es {unit}, una longitud lineal. Indique también el largo de las tablas, o su número.</translation>
    </message>
    <message>
        <source>The unit is {unit}, which SawDesk cannot turn into boards, logs or a volume.</source>
        <translation>La unidad es {unit}, que SawDesk no puede convertir en tablas, trozas o volumen.</translation>
    </message>
    <message>
        <source>{text} is a running length, not a count.</source>
        <translation>{text} es una longitud lineal, no un recuento.</translation>
    </message>
    <message>
        <source>{text} is a volume, not a count.</source>
        <translation>{text} es un volumen, no una cantidad.</translation>
    </message>
    <message>
        <source>{text} is not a volume, such as 2.5 m³ or 500 bf.</source>
        <translation>{text} no es un volumen, como 2,5 m³ o 500 pt.</translation>
    </message>
</context>
<context>
    <name>files.tables.blocks</name>
    <message>
        <source>Blocks that stand side by side were read one after another.</source>
        <translation>Los bloques que están lado a lado se leyeron uno tras otro.</translation>
    </message>
</context>
<context>
    <name>files.tables.cells</name>
    <message>
        <source>A name can have at most {limit} characters.</source>
        <translation>Un nombre puede tener como máximo {limit} caracteres.</translation>
    </message>
    <message>
        <source>A piece can have at most {limit} lengths.</source>
        <translation>Una pieza puede tener como máximo {limit} largos.</translation>
    </message>
    <message>
        <source>Live edges are not ripped, so give only the least width, as in “16+ live”.</source>
        <translation>Los bordes naturales no se cantean: indique solo el ancho mínimo, como en “400+ natural”.</translation>
    </message>
    <message>
        <source>{text} cannot be negative.</source>
        <translation>{text} no puede ser negativo.</translation>
    </message>
    <message>
        <source>{text} is neither yes nor no.</source>
        <translation>{text} no es ni sí ni no.</translation>
    </message>
    <message>
        <source>{text} is over the limit of {limit}.</source>
        <translation>{text} supera el límite de {limit}.</translation>
    </message>
    <message>
        <source>{text} is over the limit of {limit}. Excel may have turned a fraction into a date.</source>
        <translation>{text} supera el límite de {limit}. Excel puede haber convertido una fracción en fecha.</translation>
    </message>
    <message>
        <source>{text} is under the limit of {limit}.</source>
        <translation>{text} no llega al límite de {limit}.</translation>
    </message>
</context>
<context>
    <name>files.tables.choices</name>
    <message>
        <source>any</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>boxed</source>
        <translation>centrado</translation>
    </message>
    <message>
        <source>live-edged</source>
        <translation>borde natural</translation>
    </message>
    <message>
        <source>square-edged</source>
        <translation>canteada</translation>
    </message>
    <message>
        <source>{text} is none of these: {options}.</source>
        <translation>{text} no es ninguna de estas opciones: {options}.</translation>
    </message>
</context>
<context>
    <name>files.tables.column_findings</name>
    <message>
        <source>A comma may have split the number {text}.</source>
        <translation>Una coma puede haber partido el número {text}.</translation>
    </message>
    <message>
        <source>Column {letter} ({heading}) was left out.</source>
        <translation>Se omitió la columna {letter} ({heading}).</translation>
    </message>
    <message>
        <source>Column {letter} was left out.</source>
        <translation>Se omitió la columna {letter}.</translation>
    </message>
    <message>
        <source>It is not clear what column {letter} ({heading}) counts. Is it right to leave it out?</source>
        <translation>No está claro qué cuenta la columna {letter} ({heading}). ¿Es correcto omitirla?</translation>
    </message>
    <message>
        <source>No column was found for “{column}”.</source>
        <translation>No se encontró una columna para “{column}”.</translation>
    </message>
    <message>
        <source>No known headings say what the columns hold. Are they {columns}?</source>
        <translation>Ningún encabezado conocido dice qué hay en las columnas. ¿Son {columns}?</translation>
    </message>
    <message>
        <source>Row {row} ({column}): {cause}</source>
        <translation>Fila {row} ({column}): {cause}</translation>
    </message>
    <message>
        <source>Row {row} has more cells than there are headings. A comma in a number or a name may have split it.</source>
        <translation>La fila {row} tiene más celdas que encabezados. Una coma en un número o un nombre puede haberlo dividido.</translation>
    </message>
    <message>
        <source>Row {row}, cell {cell} ({column}): {cause}</source>
        <translation>Fila {row}, celda {cell} ({column}): {cause}</translation>
    </message>
    <message>
        <source>SawDesk does not know the unit of {heading}. Are its numbers right as they were read?</source>
        <translation>SawDesk no conoce la unidad de {heading}. ¿Son correctos sus números tal como se leyeron?</translation>
    </message>
    <message>
        <source>SawDesk does not know these headings: {headings}.</source>
        <translation>SawDesk no conoce estos encabezados: {headings}.</translation>
    </message>
    <message>
        <source>The bark was added to the diameters, which are given under bark.</source>
        <translation>Se sumó la corteza a los diámetros, que vienen sin corteza.</translation>
    </message>
    <message>
        <source>There are no headings. The columns were read as {columns}.</source>
        <translation>No hay encabezados. Las columnas se leyeron como {columns}.</translation>
    </message>
    <message>
        <source>Two columns give “{column}”. Is it right to leave out column {letter}?</source>
        <translation>Dos columnas dan “{column}”. ¿Es correcto omitir la columna {letter}?</translation>
    </message>
    <message>
        <source>Two columns were read as the log’s ends. The smaller is its diameter, and both give the taper.</source>
        <translation>Dos columnas se leyeron como los extremos de la troza. El menor es su diámetro, y ambos dan la conicidad.</translation>
    </message>
    <message>
        <source>Two measures across one end were read as their mean.</source>
        <translation>Dos medidas de un mismo extremo se leyeron como su promedio.</translation>
    </message>
</context>
<context>
    <name>files.tables.column_reader</name>
    <message>
        <source>A class that spans several diameters was given the smallest of them.</source>
        <translation>A una clase que abarca varios diámetros se le dio el menor de ellos.</translation>
    </message>
    <message>
        <source>If they are inches, say so.</source>
        <translation>Si son pulgadas, indíquelo.</translation>
    </message>
    <message>
        <source>{text} gives no least diameter. Write one, as in “12 to 18”.</source>
        <translation>{text} no da el diámetro mínimo. Escriba uno, como en “12 a 18”.</translation>
    </message>
    <message>
        <source>{text} is an error in the spreadsheet. Mend its formula.</source>
        <translation>{text} es un error de la hoja de cálculo. Corrija su fórmula.</translation>
    </message>
    <message>
        <source>{text} is not a size such as {example}.</source>
        <translation>{text} no es una medida como {example}.</translation>
    </message>
    <message>
        <source>“{column}” names no unit, and was read as “{unit}”.</source>
        <translation>“{column}” no indica la unidad, y se leyó en {unit}.</translation>
    </message>
</context>
<context>
    <name>files.tables.columns</name>
    <message>
        <source>Diameter over bark, for the bark</source>
        <translation>Diámetro con corteza, para obtener la corteza</translation>
    </message>
    <message>
        <source>Diameter under bark</source>
        <translation>Diámetro sin corteza</translation>
    </message>
    <message>
        <source>Diameter × length</source>
        <translation>Diámetro × largo</translation>
    </message>
    <message>
        <source>Diameter, crosswise</source>
        <translation>Diámetro, medida cruzada</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordes</translation>
    </message>
    <message>
        <source>Girth</source>
        <translation>Circunferencia</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Greatest width</source>
        <translation>Ancho máximo</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Corazón</translation>
    </message>
    <message>
        <source>Large-end diameter</source>
        <translation>Diámetro del extremo mayor</translation>
    </message>
    <message>
        <source>Large-end diameter, crosswise</source>
        <translation>Diámetro del extremo mayor, medida cruzada</translation>
    </message>
    <message>
        <source>Large-end girth</source>
        <translation>Circunferencia del extremo mayor</translation>
    </message>
    <message>
        <source>Lengths</source>
        <translation>Largos</translation>
    </message>
    <message>
        <source>Market limit</source>
        <translation>Límite de venta</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Nombre con medida</translation>
    </message>
    <message>
        <source>Pith clearance</source>
        <translation>Distancia a la médula</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Unit of the price</source>
        <translation>Unidad del precio</translation>
    </message>
    <message>
        <source>Wane on edge</source>
        <translation>Gema en el canto</translation>
    </message>
    <message>
        <source>Wane on face</source>
        <translation>Gema en la cara</translation>
    </message>
    <message>
        <source>Whole sawn size</source>
        <translation>Medida aserrada completa</translation>
    </message>
    <message>
        <source>Whole size</source>
        <translation>Medida completa</translation>
    </message>
    <message>
        <source>Width step</source>
        <translation>Paso del ancho</translation>
    </message>
    <message>
        <source>boards</source>
        <translation>tablas</translation>
    </message>
    <message>
        <source>logs</source>
        <translation>trozas</translation>
    </message>
    <message>
        <source>per log</source>
        <translation>por troza</translation>
    </message>
    <message>
        <source>{currency}/log</source>
        <translation>{currency}/troza</translation>
    </message>
</context>
<context>
    <name>files.tables.data_rows</name>
    <message>
        <source>Another table begins in row {row}, and was left out.</source>
        <translation>Otra lista empieza en la fila {row} y se omitió.</translation>
    </message>
    <message>
        <source>Row {row} gives no size, and was left out.</source>
        <translation>La fila {row} no indica medidas y se omitió.</translation>
    </message>
    <message>
        <source>Row {row} has sizes of zero, and was left out.</source>
        <translation>La fila {row} tiene medidas de cero y se omitió.</translation>
    </message>
    <message>
        <source>Row {row} holds only the text {text}, and was left out.</source>
        <translation>La fila {row} contiene solo el texto {text} y se omitió.</translation>
    </message>
    <message>
        <source>Row {row} holds totals, and was left out.</source>
        <translation>La fila {row} contiene totales y se omitió.</translation>
    </message>
    <message>
        <source>Row {row} is above the headings, and was left out.</source>
        <translation>La fila {row} está encima de los encabezados y se omitió.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were left out: {rows}.</source>
        <translation>Se omitieron las filas que la hoja oculta o filtra: {rows}.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were read too: {rows}.</source>
        <translation>También se leyeron las filas que la hoja oculta o filtra: {rows}.</translation>
    </message>
</context>
<context>
    <name>files.tables.delimited</name>
    <message>
        <source>The file is damaged, or it is not a table.</source>
        <translation>El archivo está dañado, o no es una lista.</translation>
    </message>
</context>
<context>
    <name>files.tables.doubts</name>
    <message>
        <source>Is a size sold as {sold} really sawn at {sawn}?</source>
        <translation>¿Una medida vendida como {sold} se asierra realmente a {sawn}?</translation>
    </message>
    <message>
        <source>Is the length really {length}?</source>
        <translation>¿El largo es realmente {length}?</translation>
    </message>
    <message>
        <source>Is the taper really {taper}?</source>
        <translation>¿La conicidad es realmente de {taper}?</translation>
    </message>
    <message>
        <source>Is this log really {size} in diameter?</source>
        <translation>¿Esta troza tiene realmente {size} de diámetro?</translation>
    </message>
    <message>
        <source>Is this piece really {size} thick?</source>
        <translation>¿Esta pieza tiene realmente {size} de espesor?</translation>
    </message>
    <message>
        <source>Is this piece really {size} wide?</source>
        <translation>¿Esta pieza tiene realmente {size} de ancho?</translation>
    </message>
</context>
<context>
    <name>files.tables.grid</name>
    <message>
        <source>The table is over the limit of {pieces} pieces, {logs} log classes, {tally} tally logs or {columns} columns.</source>
        <translation>La lista supera el límite de {pieces} piezas, {logs} clases de trozas, {tally} trozas del listado o {columns} columnas.</translation>
    </message>
    <message>
        <source>The table is over the limit of {rows} rows, {columns} columns or {cells} workbook cells.</source>
        <translation>La lista supera el límite de {rows} filas, {columns} columnas o {cells} celdas de libro.</translation>
    </message>
</context>
<context>
    <name>files.tables.log_ends</name>
    <message>
        <source>The bark is half the difference between the diameters over and under it.</source>
        <translation>La corteza es la mitad de la diferencia entre los diámetros con y sin corteza.</translation>
    </message>
    <message>
        <source>The large end is the smaller of the two. Is it right to take it as the small end?</source>
        <translation>El extremo mayor es el más pequeño de los dos. ¿Es correcto tomarlo como extremo menor?</translation>
    </message>
    <message>
        <source>The small end is smaller than a mean or mid-length measure, so reduce these diameters, or the patterns may not fit.</source>
        <translation>El extremo menor es más pequeño que una medida media o central: reduzca estos diámetros, o los patrones de corte pueden no caber.</translation>
    </message>
</context>
<context>
    <name>files.tables.piece_cells</name>
    <message>
        <source>A price per piece needs one length, in the column “Lengths”.</source>
        <translation>Un precio por pieza necesita un único largo, en la columna “Largos”.</translation>
    </message>
    <message>
        <source>A price per piece or per length needs the thickness and the width.</source>
        <translation>Un precio por pieza o por longitud necesita el espesor y el ancho.</translation>
    </message>
    <message>
        <source>These boards have no single width, so give their price by volume.</source>
        <translation>Estas tablas no tienen un ancho único: indique su precio por volumen.</translation>
    </message>
    <message>
        <source>{text} is not a price per m³, board foot, MBF, running metre or foot, or piece.</source>
        <translation>{text} no es un precio por m³, pie tablar, MPT, metro o pie lineal, o pieza.</translation>
    </message>
</context>
<context>
    <name>files.tables.prices</name>
    <message>
        <source>Prices by log scale were left out where the row gives no volume.</source>
        <translation>Se omitieron los precios por regla de cubicación donde la fila no da el volumen.</translation>
    </message>
    <message>
        <source>Prices per piece or per length were left out where a piece has no single length or width.</source>
        <translation>Se omitieron los precios por pieza o por longitud donde la pieza no tiene un largo o un ancho único.</translation>
    </message>
    <message>
        <source>Prices per running length were turned into prices by volume.</source>
        <translation>Los precios por longitud lineal se convirtieron en precios por volumen.</translation>
    </message>
    <message>
        <source>Prices were read as those of one piece, and turned into prices by volume.</source>
        <translation>Los precios se leyeron como de una pieza y se convirtieron en precios por volumen.</translation>
    </message>
    <message>
        <source>The costs were read as those of one log.</source>
        <translation>Los costos se leyeron como los de una troza.</translation>
    </message>
    <message>
        <source>The prices are not per log. Each log’s cost was worked out from its size.</source>
        <translation>Los precios no son por troza. El costo de cada troza se calculó a partir de sus medidas.</translation>
    </message>
    <message>
        <source>The prices were read as prices per {unit}.</source>
        <translation>Los precios se leyeron como precios por {unit}.</translation>
    </message>
    <message>
        <source>The row’s total does not agree. Is this the cost of one log?</source>
        <translation>El total de la fila no coincide. ¿Es este el costo de una troza?</translation>
    </message>
    <message>
        <source>The totals show that the prices are per m³ or the like, not per log. A log’s cost is its share of the row’s total.</source>
        <translation>Los totales muestran que los precios son por m³ o medida similar, no por troza. El costo de una troza es su parte del total de la fila.</translation>
    </message>
</context>
<context>
    <name>files.tables.reader</name>
    <message>
        <source>A row with a count became that many logs.</source>
        <translation>Una fila con cantidad se convirtió en ese número de trozas.</translation>
    </message>
    <message>
        <source>A row with no count was read as one log.</source>
        <translation>Una fila sin cantidad se leyó como una troza.</translation>
    </message>
    <message>
        <source>Make that clear in the file, or import it in the window, which asks.</source>
        <translation>Aclárelo en el archivo, o impórtelo desde la ventana, que pregunta.</translation>
    </message>
    <message>
        <source>Only the sheet {name} was read.</source>
        <translation>Solo se leyó la hoja {name}.</translation>
    </message>
    <message>
        <source>Rename the headings, or import the file in the window, where you can choose the columns.</source>
        <translation>Cambie los encabezados o importe el archivo en la ventana, donde puede elegir las columnas.</translation>
    </message>
    <message>
        <source>Row {row} repeats the name {name}, so it became {new}.</source>
        <translation>La fila {row} repite el nombre {name}, que pasó a ser {new}.</translation>
    </message>
    <message>
        <source>Running lengths were turned into boards of the shortest length given, rounding up.</source>
        <translation>Las longitudes lineales se convirtieron en tablas del largo más corto indicado, redondeando hacia arriba.</translation>
    </message>
    <message>
        <source>Sheet {name}</source>
        <translation>Hoja {name}</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>La celda está vacía.</translation>
    </message>
    <message>
        <source>The list has no counts, so its volumes were read as the order.</source>
        <translation>La lista no tiene recuentos, así que sus volúmenes se leyeron como el pedido.</translation>
    </message>
    <message>
        <source>The sizes were read as “{unit}”. Name their unit in the heading, or with --unit.</source>
        <translation>Las medidas se leyeron en {unit}. Indique su unidad en el encabezado, o con --unit.</translation>
    </message>
    <message>
        <source>The smaller size of each piece was read as its thickness.</source>
        <translation>La medida menor de cada pieza se leyó como su espesor.</translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>La lista no tiene filas.</translation>
    </message>
    <message>
        <source>This is not a table that SawDesk reads. Save it as xlsx or CSV.</source>
        <translation>SawDesk no lee este tipo de lista. Guárdela como xlsx o CSV.</translation>
    </message>
    <message>
        <source>To leave out the hidden rows, add --skip-hidden.</source>
        <translation>Para omitir las filas ocultas, añada --skip-hidden.</translation>
    </message>
    <message>
        <source>Volumes that are those of one board were left out.</source>
        <translation>Se omitieron los volúmenes que son de una sola tabla.</translation>
    </message>
    <message>
        <source>{text} is less than one board. For a volume, write m³ or bf.</source>
        <translation>{text} es menos de una tabla. Para un volumen, escriba m³ o bf.</translation>
    </message>
</context>
<context>
    <name>files.tables.rows</name>
    <message>
        <source>Another row has this name already.</source>
        <translation>Otra fila ya tiene este nombre.</translation>
    </message>
    <message>
        <source>Enter this cell again to use the row.</source>
        <translation>Escriba de nuevo esta celda para usar la fila.</translation>
    </message>
</context>
<context>
    <name>files.tables.sentences</name>
    <message>
        <source>A bare number after the size was read as its length.</source>
        <translation>Un número sin unidad tras la medida se leyó como su largo.</translation>
    </message>
    <message>
        <source>A least length was read as the only one. Add the longer ones under “Lengths”.</source>
        <translation>Un largo mínimo se leyó como el único. Añada los mayores en “Largos”.</translation>
    </message>
    <message>
        <source>A sum for a whole line, such as {text}, was left out.</source>
        <translation>Se omitió el importe total de una línea, como {text}.</translation>
    </message>
    <message>
        <source>Is {text} a range of widths?</source>
        <translation>¿Es {text} un rango de anchos?</translation>
    </message>
    <message>
        <source>Is {text} the diameter at the small end?</source>
        <translation>¿Es {text} el diámetro del extremo menor?</translation>
    </message>
    <message>
        <source>Is {text} the length?</source>
        <translation>¿Es {text} el largo?</translation>
    </message>
    <message>
        <source>girth</source>
        <translation>circunferencia</translation>
    </message>
    <message>
        <source>{text} was read as a number of boards.</source>
        <translation>{text} se leyó como un número de tablas.</translation>
    </message>
</context>
<context>
    <name>files.tables.series</name>
    <message>
        <source>The steps of {text} do not end on its last value.</source>
        <translation>Los pasos de {text} no terminan en su último valor.</translation>
    </message>
    <message>
        <source>{first} to {last} by {step}</source>
        <translation>{first} a {last} cada {step}</translation>
    </message>
    <message>
        <source>{text} gives more than the limit of {limit} values.</source>
        <translation>{text} da más que el límite de {limit} valores.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: put semicolons between values, and use “{mark}” for decimals.</source>
        <translation>{text} es ambiguo: separe los valores con punto y coma y use “{mark}” para los decimales.</translation>
    </message>
    <message>
        <source>{text} is too long.</source>
        <translation>{text} es demasiado largo.</translation>
    </message>
    <message>
        <source>{text} needs a step, as in “2 to 6 by 0.5”.</source>
        <translation>{text} necesita un paso, como en “2 a 6 cada 1”.</translation>
    </message>
</context>
<context>
    <name>files.tables.single_logs</name>
    <message>
        <source>These look like single logs. Import them as a tally, or give each a Stock of 1: an empty stock is unlimited.</source>
        <translation>Parecen trozas sueltas. Impórtelas como listado de trozas, o dé a cada una Existencias de 1: una celda vacía no tiene límite.</translation>
    </message>
    <message>
        <source>log {number}</source>
        <translation>troza {number}</translation>
    </message>
</context>
<context>
    <name>files.tables.stated</name>
    <message>
        <source>Row {row} states {text} once. It was given to the rows that it stands for.</source>
        <translation>La fila {row} indica {text} una sola vez. Se aplicó a las filas a las que se refiere.</translation>
    </message>
</context>
<context>
    <name>files.tables.typed_lines</name>
    <message>
        <source>It is not clear what {text} means. Is it right to leave it in the name?</source>
        <translation>No está claro qué significa {text}. ¿Es correcto dejarlo en el nombre?</translation>
    </message>
    <message>
        <source>Row {row}: {cause}</source>
        <translation>Fila {row}: {cause}</translation>
    </message>
</context>
<context>
    <name>files.tables.unfolding</name>
    <message>
        <source>Each count, such as 120/8, was read as a number and a length, and became a row.</source>
        <translation>Cada recuento, como 120/8, se leyó como cantidad y largo, y pasó a ser una fila.</translation>
    </message>
    <message>
        <source>Is that right?</source>
        <translation>¿Es correcto?</translation>
    </message>
    <message>
        <source>The table was read as a grid. Its headings give “{across}”, and its cells “{cells}”.</source>
        <translation>La lista se leyó como una cuadrícula. Sus encabezados dan “{across}”, y sus celdas, “{cells}”.</translation>
    </message>
</context>
<context>
    <name>files.tables.widths</name>
    <message>
        <source>A size such as 25x100-300 was read as a range of widths.</source>
        <translation>Una medida como 25x100-300 se leyó como un rango de anchos.</translation>
    </message>
    <message>
        <source>A size such as 2x6-12 was read as 12 ft long. For a range of widths, write 2 x 6 to 12.</source>
        <translation>Una medida como 2x6-12 se leyó con 12 pies de largo. Para un rango de anchos, escriba 2 x 6 a 12.</translation>
    </message>
    <message>
        <source>A volume with no width was read as random width.</source>
        <translation>Un volumen sin ancho se leyó como ancho variable.</translation>
    </message>
</context>
<context>
    <name>files.tables.workbook</name>
    <message>
        <source>The file is damaged, or it is not a workbook.</source>
        <translation>El archivo está dañado, o no es un libro de cálculo.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <translation>El libro tiene contraseña. Guarde una copia sin ella.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of {limit} MB.</source>
        <translation>Descomprimido, el libro supera el límite de {limit} MB.</translation>
    </message>
</context>
<context>
    <name>files.tally_tables</name>
    <message>
        <source>Boards of each log</source>
        <translation>Tablas de cada troza</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Logs under bark</source>
        <translation>Trozas sin corteza</translation>
    </message>
    <message>
        <source>More yield</source>
        <translation>Más rend.</translation>
    </message>
    <message>
        <source>Sawn with</source>
        <translation>Aserrada con</translation>
    </message>
    <message>
        <source>Scanner’s gain</source>
        <translation>Ganancia del escáner</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Value with a scanner</source>
        <translation>Valor con escáner</translation>
    </message>
    <message>
        <source>With a scanner</source>
        <translation>Con escáner</translation>
    </message>
    <message>
        <source>Yield with a scanner</source>
        <translation>Rendimiento con escáner</translation>
    </message>
    <message>
        <source>a pattern for each log</source>
        <translation>un patrón para cada troza</translation>
    </message>
    <message>
        <source>thinner than any class</source>
        <translation>más delgada que todas las clases</translation>
    </message>
    <message>
        <source>too short for its diameter’s classes</source>
        <translation>corta para las clases de su diámetro</translation>
    </message>
    <message>
        <source>{setup} (yours)</source>
        <translation>{setup} (el suyo)</translation>
    </message>
</context>
<context>
    <name>model.errors</name>
    <message>
        <source>conflicts with {others}: {why}</source>
        <translation>está en conflicto con {others}: {why}</translation>
    </message>
</context>
<context>
    <name>model.job</name>
    <message>
        <source>Log class {row}</source>
        <translation>Clase de trozas {row}</translation>
    </message>
    <message>
        <source>Piece {row}</source>
        <translation>Pieza {row}</translation>
    </message>
    <message>
        <source>Stem {row}</source>
        <translation>Fuste {row}</translation>
    </message>
    <message>
        <source>Tally row {row}</source>
        <translation>Fila {row} del listado de trozas</translation>
    </message>
    <message>
        <source>duplicate name: row {row} has it already</source>
        <translation>nombre repetido: la fila {row} ya lo tiene</translation>
    </message>
    <message>
        <source>{count} log classes are over the limit of {limit}</source>
        <translation>{count} clases de trozas superan el límite de {limit}</translation>
    </message>
    <message>
        <source>{count} pieces are over the limit of {limit}</source>
        <translation>{count} piezas superan el límite de {limit}</translation>
    </message>
    <message>
        <source>{count} stems are over the limit of {limit}</source>
        <translation>{count} fustes superan el límite de {limit}</translation>
    </message>
    <message>
        <source>{count} tally logs are over the limit of {limit}</source>
        <translation>{count} trozas del listado superan el límite de {limit}</translation>
    </message>
</context>
<context>
    <name>model.limits</name>
    <message>
        <source>cannot be negative ({value})</source>
        <translation>no puede ser menor que cero ({value})</translation>
    </message>
    <message>
        <source>holds a damaged character</source>
        <translation>tiene un carácter dañado</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>está en blanco</translation>
    </message>
    <message>
        <source>is over the limit of {limit} characters</source>
        <translation>supera el límite de {limit} caracteres</translation>
    </message>
    <message>
        <source>is over the limit of {limit} lengths</source>
        <translation>supera el límite de {limit} largos</translation>
    </message>
    <message>
        <source>must be a list of lengths</source>
        <translation>debe ser una lista de largos</translation>
    </message>
    <message>
        <source>must be a whole number, not {value}</source>
        <translation>debe ser un número entero, no {value}</translation>
    </message>
    <message>
        <source>must be text, not {value}</source>
        <translation>debe ser texto, no {value}</translation>
    </message>
    <message>
        <source>must be true or false, not {value}</source>
        <translation>debe ser true o false, no {value}</translation>
    </message>
    <message>
        <source>{value} is over the limit of {limit}</source>
        <translation>{value} supera el límite de {limit}</translation>
    </message>
    <message>
        <source>{value} is under the limit of {limit}</source>
        <translation>{value} no llega al límite de {limit}</translation>
    </message>
</context>
<context>
    <name>model.log</name>
    <message>
        <source>leaves no wood: it is counted on each side of the log</source>
        <translation>no deja madera: se cuenta a cada lado de la troza</translation>
    </message>
</context>
<context>
    <name>model.machine</name>
    <message>
        <source>Bark margin</source>
        <translation>Holgura de corteza</translation>
    </message>
    <message>
        <source>Boards across</source>
        <translation>Tablas a lo ancho</translation>
    </message>
    <message>
        <source>Cant kerf</source>
        <translation>Corte en la basa</translation>
    </message>
    <message>
        <source>Cants go to</source>
        <translation>Las basas van a</translation>
    </message>
    <message>
        <source>Cants on a second saw</source>
        <translation>Basas en una segunda sierra</translation>
    </message>
    <message>
        <source>Cants on the main saw</source>
        <translation>Basas en la sierra principal</translation>
    </message>
    <message>
        <source>Edger depth</source>
        <translation>Altura de canteadora</translation>
    </message>
    <message>
        <source>Kind of saw</source>
        <translation>Tipo de sierra</translation>
    </message>
    <message>
        <source>Lowest setting</source>
        <translation>Cota mínima</translation>
    </message>
    <message>
        <source>No edger</source>
        <translation>Sin canteadora</translation>
    </message>
    <message>
        <source>No resawing</source>
        <translation>Sin reaserrado</translation>
    </message>
    <message>
        <source>Optimizer</source>
        <translation>Optimizador</translation>
    </message>
    <message>
        <source>Quartering kerf</source>
        <translation>Corte de cuarteo</translation>
    </message>
    <message>
        <source>Resaw to thinner pieces</source>
        <translation>Reaserrar en piezas más delgadas</translation>
    </message>
    <message>
        <source>Scale step</source>
        <translation>Paso de la escala</translation>
    </message>
    <message>
        <source>Side flitches</source>
        <translation>Tablones laterales</translation>
    </message>
    <message>
        <source>Symmetric pattern</source>
        <translation>Patrón simétrico</translation>
    </message>
    <message>
        <source>Widest cant</source>
        <translation>Basa máxima</translation>
    </message>
    <message>
        <source>Widest cut</source>
        <translation>Corte más ancho</translation>
    </message>
    <message>
        <source>hardly any log that the saw can cut clears the dogs</source>
        <translation>casi ninguna troza que la sierra puede cortar libra las garras</translation>
    </message>
    <message>
        <source>no cant clears the dogs, so only flitches are sawn</source>
        <translation>ninguna basa libra las garras, y solo se asierran tablones</translation>
    </message>
    <message>
        <source>{first} conflicts with {second}: {why}.</source>
        <translation>{first} está en conflicto con {second}: {why}.</translation>
    </message>
</context>
<context>
    <name>model.parsing</name>
    <message>
        <source>{text} is a date. Excel turns 5/4 or 4-12 into one: format the column as Text and type the value again.</source>
        <translation>{text} es una fecha. Excel convierte 5/4 o 4-12 en fecha: dé a la columna el formato Texto y escriba el valor de nuevo.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: it could mean {small} or {large}. Write it without a thousands mark.</source>
        <translation>{text} es ambiguo: puede ser {small} o {large}. Escríbalo sin separador de miles.</translation>
    </message>
    <message>
        <source>{text} is ambiguous: write {mixed} or {decimal}.</source>
        <translation>{text} es ambiguo: escriba {mixed} o {decimal}.</translation>
    </message>
    <message>
        <source>{text} is not a fraction that sizes are given in.</source>
        <translation>{text} no es una fracción que se use en medidas.</translation>
    </message>
    <message>
        <source>{text} is not a number.</source>
        <translation>{text} no es un número.</translation>
    </message>
    <message>
        <source>{text} is not a whole number.</source>
        <translation>{text} no es un número entero.</translation>
    </message>
    <message>
        <source>{text} looks like inches. If it is, add the inch mark (&quot;).</source>
        <translation>{text} parece estar en pulgadas. Si es así, añada el signo de pulgada (&quot;).</translation>
    </message>
</context>
<context>
    <name>model.piece</name>
    <message>
        <source>a boxed heart holds the pith, so it cannot go with pith_clearance_mm</source>
        <translation>el corazón centrado contiene la médula, así que no puede ir con pith_clearance_mm</translation>
    </message>
    <message>
        <source>can be at most half the sawn size, as both corners may lack it</source>
        <translation>puede ser como máximo la mitad de la medida aserrada, pues puede faltar en ambas aristas</translation>
    </message>
    <message>
        <source>cannot go with live edges, which are not ripped</source>
        <translation>no puede ir con cantos naturales, que no se cantean</translation>
    </message>
    <message>
        <source>cannot go with quantity: order by boards or by volume</source>
        <translation>no puede ir con quantity: pida por tablas o por volumen</translation>
    </message>
    <message>
        <source>is less than the least width, width_mm</source>
        <translation>es menor que el ancho mínimo, width_mm</translation>
    </message>
    <message>
        <source>is less than the order, quantity_m3</source>
        <translation>es menor que el pedido, quantity_m3</translation>
    </message>
</context>
<context>
    <name>model.presets</name>
    <message>
        <source>Band mill with an edger</source>
        <translation>Sierra de cinta con canteadora</translation>
    </message>
    <message>
        <source>Carriage with a resaw and edger</source>
        <translation>Carro, reaserradora y canteadora</translation>
    </message>
    <message>
        <source>No limits</source>
        <translation>Sin límites</translation>
    </message>
    <message>
        <source>Portable band mill</source>
        <translation>Aserradero portátil de cinta</translation>
    </message>
    <message>
        <source>Twin or gang line</source>
        <translation>Línea doble o múltiple</translation>
    </message>
</context>
<context>
    <name>model.saw</name>
    <message>
        <source>Cant sawing</source>
        <translation>Corte con basa</translation>
    </message>
    <message>
        <source>Live sawing</source>
        <translation>Corte paralelo</translation>
    </message>
    <message>
        <source>Quarter, alternating faces</source>
        <translation>Radial, caras alternas</translation>
    </message>
    <message>
        <source>Quarter, parallel cuts</source>
        <translation>Radial, cortes paralelos</translation>
    </message>
    <message>
        <source>Several cants</source>
        <translation>Varias basas</translation>
    </message>
    <message>
        <source>the margins on both sides would take up the whole of any cut</source>
        <translation>las holguras de ambos lados ocuparían todo el corte</translation>
    </message>
    <message>
        <source>three-phase cannot keep such a limit, as the exact search does</source>
        <translation>el método de tres fases no respeta ese límite, como sí hace la búsqueda exacta</translation>
    </message>
    <message>
        <source>three-phase serves only the methods live and quarter</source>
        <translation>three-phase solo sirve para los métodos live y quarter</translation>
    </message>
</context>
<context>
    <name>model.setup</name>
    <message>
        <source>is over the limit of {limit} cuts</source>
        <translation>supera el límite de {limit} cortes</translation>
    </message>
</context>
<context>
    <name>model.setup_text</name>
    <message>
        <source>A set-up has at most {limit} cuts.</source>
        <translation>Un esquema tiene como máximo {limit} cortes.</translation>
    </message>
    <message>
        <source>After @, type how far the sizes lie off centre.</source>
        <translation>Después de @, escriba cuánto se apartan las medidas del centro.</translation>
    </message>
    <message>
        <source>Rows of slices: {rows}. Cants: {cants}. Put each cant of the first pass in square brackets.</source>
        <translation>Listas de cortes: {rows}. Basas: {cants}. Ponga cada basa de la primera pasada entre corchetes.</translation>
    </message>
    <message>
        <source>Square brackets mark a cant, so they belong in the first pass.</source>
        <translation>Los corchetes marcan una basa, así que van en la primera pasada.</translation>
    </message>
    <message>
        <source>The text is over the limit of {limit} characters.</source>
        <translation>El texto supera el límite de {limit} caracteres.</translation>
    </message>
    <message>
        <source>Type the cant’s slices too, such as {example}.</source>
        <translation>Escriba también las secciones de la basa, como {example}.</translation>
    </message>
    <message>
        <source>Type the sizes in order, such as {example}.</source>
        <translation>Escriba las medidas en orden, como {example}.</translation>
    </message>
    <message>
        <source>Waste, in round brackets, must lie between two sizes.</source>
        <translation>El desperdicio, entre paréntesis, debe quedar entre dos medidas.</translation>
    </message>
    <message>
        <source>{size} is no size to saw: it must be from {least} to {most}.</source>
        <translation>{size} no es una medida que se asierre: debe estar entre {least} y {most}.</translation>
    </message>
    <message>
        <source>{text} could be a fraction or two sizes. Put a space on each side of a slash that parts two sizes.</source>
        <translation>{text} puede ser una fracción o dos medidas. Ponga un espacio a cada lado de la barra que separa dos medidas.</translation>
    </message>
    <message>
        <source>{text} is not a size. Write sizes as in {example}.</source>
        <translation>{text} no es una medida. Escriba las medidas como en {example}.</translation>
    </message>
</context>
<context>
    <name>model.stem</name>
    <message>
        <source>can be 0 only at the tip</source>
        <translation>solo puede ser 0 en la punta</translation>
    </message>
    <message>
        <source>is over the limit of {limit} marks</source>
        <translation>supera el límite de {limit} marcas</translation>
    </message>
    <message>
        <source>is over the limit of {limit} measures</source>
        <translation>supera el límite de {limit} medidas</translation>
    </message>
    <message>
        <source>measure {count} must be a place and a diameter</source>
        <translation>la medida {count} debe ser una posición y un diámetro</translation>
    </message>
    <message>
        <source>must be a list of places</source>
        <translation>debe ser una lista de posiciones</translation>
    </message>
    <message>
        <source>must lie beyond the start of the stretch</source>
        <translation>debe quedar más allá del inicio del tramo</translation>
    </message>
    <message>
        <source>needs a diameter at two places or more</source>
        <translation>necesita un diámetro en dos posiciones o más</translation>
    </message>
    <message>
        <source>place {count}: {cause}</source>
        <translation>posición {count}: {cause}</translation>
    </message>
    <message>
        <source>the diameter at {place}: {cause}</source>
        <translation>el diámetro en {place}: {cause}</translation>
    </message>
    <message>
        <source>{place} is given twice</source>
        <translation>{place} aparece dos veces</translation>
    </message>
    <message>
        <source>{place} is not on the stem</source>
        <translation>{place} queda fuera del fuste</translation>
    </message>
    <message>
        <source>{place} is out of order: it follows {before}</source>
        <translation>{place} está fuera de orden: sigue a {before}</translation>
    </message>
</context>
<context>
    <name>planning.bucking.rules</name>
    <message>
        <source>No log lengths are given, so the stems cannot be bucked.</source>
        <translation>No hay largos de troza, así que los fustes no se pueden trozar.</translation>
    </message>
    <message>
        <source>No piece is ticked, so the logs would give no boards.</source>
        <translation>No hay ninguna pieza marcada, así que las trozas no darían tablas.</translation>
    </message>
    <message>
        <source>The job has no stems.</source>
        <translation>El trabajo no tiene fustes.</translation>
    </message>
</context>
<context>
    <name>planning.bucking.wording</name>
    <message>
        <source>Gain over {length} logs only</source>
        <translation>Ganancia sobre solo trozas de {length}</translation>
    </message>
    <message>
        <source>Log lengths: {lengths}. Trim: {trim}. Least top diameter: {diameter}.</source>
        <translation>Largos de troza: {lengths}. Sobremedida: {trim}. Diámetro mínimo en punta: {diameter}.</translation>
    </message>
    <message>
        <source>Log {number}</source>
        <translation>Troza {number}</translation>
    </message>
    <message>
        <source>Log {number}: {length}, top {diameter}, taper {taper}</source>
        <translation>Troza {number}: {length}, punta {diameter}, conicidad {taper}</translation>
    </message>
    <message>
        <source>Pulp</source>
        <translation>Pulpa</translation>
    </message>
    <message>
        <source>Stems that give no log worth sawing: {count}.</source>
        <translation>Fustes sin ninguna troza que valga aserrar: {count}.</translation>
    </message>
    <message>
        <source>The search was long, so some stems were cut by estimate and may give more: {count}.</source>
        <translation>La búsqueda fue larga, así que algunos fustes se trozaron por estimación y pueden dar más: {count}.</translation>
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
        <translation>No se pudo calcular el plan, y la causa no está en el pedido ({cause}). Guarde el trabajo, vuelva a abrir SawDesk y planifique otra vez.</translation>
    </message>
</context>
<context>
    <name>planning.order.paper_model</name>
    <message>
        <source>The paper’s model cannot make exactly this order from this stock.</source>
        <translation>El modelo del artículo no puede producir exactamente este pedido con estas existencias.</translation>
    </message>
</context>
<context>
    <name>planning.order.pricing</name>
    <message>
        <source>The margin has no end: the stock of {log} is unlimited, and so is the market for {piece}. One of them needs a limit: give the log class a stock, or the piece a market limit (max_quantity_m3).</source>
        <translation>El margen no tiene fin: las existencias de {log} son ilimitadas, y también el mercado de {piece}. Uno de los dos necesita un límite: dé existencias a la clase de trozas, o a la pieza un límite de mercado (max_quantity_m3).</translation>
    </message>
    <message>
        <source>The margin has no end: {log} pays in chips and sawdust alone, so it needs a stock.</source>
        <translation>El margen no tiene fin: {log} se paga solo con astillas y aserrín, así que necesita existencias.</translation>
    </message>
</context>
<context>
    <name>planning.order.saved</name>
    <message>
        <source>The plan does not match its job, so it is withheld. Plan the order again.</source>
        <translation>El plan no corresponde a su trabajo, así que no se muestra. Planifique de nuevo el pedido.</translation>
    </message>
</context>
<context>
    <name>planning.order.wording</name>
    <message>
        <source>1 log of {log}, pattern {number}</source>
        <translation>1 troza de {log}, patrón {number}</translation>
    </message>
    <message>
        <source>1 quarter of {log}, pattern {number}</source>
        <translation>1 cuadrante de {log}, patrón {number}</translation>
    </message>
    <message>
        <source>Boards lost to the limit on patterns: {boards}. Without it the plan has {count} patterns.</source>
        <translation>Tablas perdidas por el límite de patrones: {boards}. Sin él, el plan tiene {count} patrones.</translation>
    </message>
    <message>
        <source>Further logs that would make it up: {logs}.</source>
        <translation>Trozas adicionales que lo completarían: {logs}.</translation>
    </message>
    <message>
        <source>Greatest margin</source>
        <translation>Mayor margen</translation>
    </message>
    <message>
        <source>It is not known how near this plan is to the best.</source>
        <translation>No se sabe cuán cerca del mejor está este plan.</translation>
    </message>
    <message>
        <source>Log {log}, pattern {number}</source>
        <translation>Troza {log}, patrón {number}</translation>
    </message>
    <message>
        <source>No class’s own set-up gives {piece}.</source>
        <translation>Ningún esquema propio de las clases da {piece}.</translation>
    </message>
    <message>
        <source>No log has a cost, so the plan uses the least log volume.</source>
        <translation>Ninguna troza tiene costo, así que el plan usa el menor volumen de trozas.</translation>
    </message>
    <message>
        <source>No log in stock pays for its sawing.</source>
        <translation>Ninguna troza en existencias paga su aserrado.</translation>
    </message>
    <message>
        <source>No pattern with {piece} was found: it needs a larger or straighter log.</source>
        <translation>No se encontró un patrón con {piece}: necesita una troza mayor o más recta.</translation>
    </message>
    <message>
        <source>No plan has a greater margin.</source>
        <translation>Ningún plan tiene un margen mayor.</translation>
    </message>
    <message>
        <source>No plan has a margin over {margin}: a gap of {gap}.</source>
        <translation>Ningún plan tiene un margen mayor que {margin}: una diferencia de {gap}.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards for less.</source>
        <translation>Ningún plan hace las tablas pedidas por menos.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards for under {cost}: a gap of {gap}.</source>
        <translation>Ningún plan hace las tablas pedidas por menos de {cost}: una diferencia de {gap}.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards from less wood.</source>
        <translation>Ningún plan hace las tablas pedidas con menos madera.</translation>
    </message>
    <message>
        <source>No plan makes the ordered boards from under {volume} of logs: a gap of {gap}.</source>
        <translation>Ningún plan hace las tablas pedidas con menos de {volume} de trozas: una diferencia de {gap}.</translation>
    </message>
    <message>
        <source>Nothing is ordered: no piece has a quantity.</source>
        <translation>No hay pedido: ninguna pieza tiene cantidad.</translation>
    </message>
    <message>
        <source>Nothing sells: no piece has a price.</source>
        <translation>Nada se vende: ninguna pieza tiene precio.</translation>
    </message>
    <message>
        <source>One more board is an average over many, as logs are sawn whole.</source>
        <translation>“Una tabla más” es el promedio de muchas, pues las trozas se asierran enteras.</translation>
    </message>
    <message>
        <source>Order and side lumber</source>
        <translation>Pedido y tablas laterales</translation>
    </message>
    <message>
        <source>PARTIAL PLAN: it does not fill the order. Missing boards: {boards}.</source>
        <translation>PLAN PARCIAL: no cubre todo el pedido. Tablas faltantes: {boards}.</translation>
    </message>
    <message>
        <source>Partial order plan</source>
        <translation>Plan parcial del pedido</translation>
    </message>
    <message>
        <source>Plan for margin</source>
        <translation>Plan por margen</translation>
    </message>
    <message>
        <source>Side lumber is every priced board beyond the order, as far as its market goes.</source>
        <translation>Tablas laterales son todas las tablas con precio más allá del pedido, hasta donde llega su mercado.</translation>
    </message>
    <message>
        <source>That is a cautious figure: a better plan would probably gain much less.</source>
        <translation>Es una cifra prudente: un plan mejor probablemente ganaría mucho menos.</translation>
    </message>
    <message>
        <source>The four quarters of a log may be sawn to different patterns.</source>
        <translation>Los cuadrantes de una misma troza pueden aserrarse con patrones distintos.</translation>
    </message>
    <message>
        <source>The job has no log classes.</source>
        <translation>El trabajo no tiene clases de trozas.</translation>
    </message>
    <message>
        <source>The limit on patterns adds {amount} ({percent}). Without it the plan has {count} patterns.</source>
        <translation>El límite de patrones añade {amount} ({percent}). Sin él, el plan tiene {count} patrones.</translation>
    </message>
    <message>
        <source>The limit on patterns takes {amount} from the margin. Without it the plan has {count} patterns.</source>
        <translation>El límite de patrones resta {amount} al margen. Sin él, el plan tiene {count} patrones.</translation>
    </message>
    <message>
        <source>The order only</source>
        <translation>Solo el pedido</translation>
    </message>
    <message>
        <source>The search was stopped early. This plan can be sawn, but a better one may exist.</source>
        <translation>La búsqueda se detuvo antes de terminar. Este plan se puede aserrar, pero quizá exista uno mejor.</translation>
    </message>
    <message>
        <source>The stock would fill it if more patterns were allowed.</source>
        <translation>Las existencias bastarían si se permitieran más patrones.</translation>
    </message>
    <message>
        <source>These classes have no cost, so they count as free: {logs}.</source>
        <translation>Estas clases no tienen costo y cuentan como gratis: {logs}.</translation>
    </message>
    <message>
        <source>Worth paying is the most that one more log of the class adds to the margin, before its cost.</source>
        <translation>Vale pagar es lo máximo que una troza más de la clase suma al margen, antes de su costo.</translation>
    </message>
    <message>
        <source>{count} logs of {log}, pattern {number}</source>
        <translation>{count} trozas de {log}, patrón {number}</translation>
    </message>
    <message>
        <source>{count} of {name}</source>
        <translation>{count} de {name}</translation>
    </message>
    <message>
        <source>{count} quarters of {log}, pattern {number}</source>
        <translation>{count} cuadrantes de {log}, patrón {number}</translation>
    </message>
    <message>
        <source>{list} and {count} more</source>
        <translation>{list} y {count} más</translation>
    </message>
    <message>
        <source>{piece} is switched off.</source>
        <translation>La pieza {piece} está desactivada.</translation>
    </message>
</context>
<context>
    <name>planning.studies.baseline</name>
    <message>
        <source>aim of the plan</source>
        <translation>objetivo del plan</translation>
    </message>
    <message>
        <source>kerf {old} → {new}</source>
        <translation>ancho de corte {old} → {new}</translation>
    </message>
    <message>
        <source>limit on patterns</source>
        <translation>límite de patrones</translation>
    </message>
    <message>
        <source>log classes</source>
        <translation>clases de trozas</translation>
    </message>
    <message>
        <source>picked patterns</source>
        <translation>patrones elegidos</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>piezas</translation>
    </message>
    <message>
        <source>prices</source>
        <translation>precios</translation>
    </message>
    <message>
        <source>saw settings</source>
        <translation>ajustes de la sierra</translation>
    </message>
    <message>
        <source>the aim</source>
        <translation>el objetivo</translation>
    </message>
</context>
<context>
    <name>planning.studies.diameters</name>
    <message>
        <source>A diameter must be from {least} to {most}.</source>
        <translation>El diámetro debe estar entre {least} y {most}.</translation>
    </message>
    <message>
        <source>A log of {diameter} has no wood under its bark.</source>
        <translation>Una troza de {diameter} no tiene madera bajo la corteza.</translation>
    </message>
    <message>
        <source>The first diameter must not be larger than the last.</source>
        <translation>El primer diámetro no puede ser mayor que el último.</translation>
    </message>
</context>
<context>
    <name>planning.studies.lifting</name>
    <message>
        <source>A thinner blade: {size}</source>
        <translation>Hoja más delgada: {size}</translation>
    </message>
    <message>
        <source>No limits at all</source>
        <translation>Sin ningún límite</translation>
    </message>
    <message>
        <source>With an edger</source>
        <translation>Con canteadora</translation>
    </message>
    <message>
        <source>With resawing</source>
        <translation>Con reaserrado</translation>
    </message>
    <message>
        <source>Without: {limit}</source>
        <translation>Sin: {limit}</translation>
    </message>
</context>
<context>
    <name>planning.studies.methods</name>
    <message>
        <source>Live, three-phase</source>
        <translation>Paralelo, tres fases</translation>
    </message>
    <message>
        <source>Quarter, three-phase</source>
        <translation>Radial, tres fases</translation>
    </message>
</context>
<context>
    <name>planning.studies.scenarios</name>
    <message>
        <source>{count} pieces are switched on, which is over the limit of {limit} for scenarios.</source>
        <translation>Hay {count} piezas activas, lo que supera el límite de {limit} para escenarios.</translation>
    </message>
</context>
<context>
    <name>planning.studies.sorting</name>
    <message>
        <source>Give a diameter, a space and the number of logs.</source>
        <translation>Escriba un diámetro, un espacio y el número de trozas.</translation>
    </message>
    <message>
        <source>Log counts, line {line}: {cause}</source>
        <translation>Conteo de trozas, línea {line}: {cause}</translation>
    </message>
    <message>
        <source>No log of the tally belongs among classes of this length.</source>
        <translation>Ninguna troza del listado corresponde a las clases de este largo.</translation>
    </message>
    <message>
        <source>None of the counted logs lies in this range of diameters.</source>
        <translation>Ninguna de las trozas contadas está en este rango de diámetros.</translation>
    </message>
    <message>
        <source>The log counts are all zero.</source>
        <translation>Todos los conteos de trozas son cero.</translation>
    </message>
    <message>
        <source>The number of logs must be from 0 to {most}.</source>
        <translation>El número de trozas debe estar entre 0 y {most}.</translation>
    </message>
</context>
<context>
    <name>planning.tally.generator</name>
    <message>
        <source>generated {number}</source>
        <translation>generada {number}</translation>
    </message>
    <message>
        <source>the first number must not be larger than the second</source>
        <translation>el primer número no puede ser mayor que el segundo</translation>
    </message>
</context>
<context>
    <name>planning.tally.simulation</name>
    <message>
        <source>The job has no tally. Add its logs in the Tally tab, or with the key “tally”.</source>
        <translation>El trabajo no tiene listado de trozas. Añádalas en la pestaña Listado de trozas o con la clave “tally”.</translation>
    </message>
    <message>
        <source>The tally’s boards are over the limit of {limit}. Use fewer logs.</source>
        <translation>Las tablas del listado superan el límite de {limit}. Use menos trozas.</translation>
    </message>
</context>
<context>
    <name>planning.tally.wording</name>
    <message>
        <source>Eight in ten logs yield from {low} to {high}.</source>
        <translation>Ocho de cada diez trozas rinden de {low} a {high}.</translation>
    </message>
    <message>
        <source>In a class of over {count} logs, the scanner’s gain, the margin and the wood balance are estimated from {count} logs of all its sizes.</source>
        <translation>En una clase de más de {count} trozas, la ganancia del escáner, el margen y el balance de madera se estiman con {count} trozas de todos sus tamaños.</translation>
    </message>
    <message>
        <source>Logs in no class, which are left out: {count}.</source>
        <translation>Trozas sin clase, que quedan fuera: {count}.</translation>
    </message>
    <message>
        <source>Logs that give no board: {count}.</source>
        <translation>Trozas que no dan ninguna tabla: {count}.</translation>
    </message>
    <message>
        <source>Logs that were generated, not measured: {count}.</source>
        <translation>Trozas generadas, no medidas: {count}.</translation>
    </message>
    <message>
        <source>No log of the tally falls in this class.</source>
        <translation>Ninguna troza del listado cae en esta clase.</translation>
    </message>
    <message>
        <source>Not complete: the figures marked – were still being worked out.</source>
        <translation>Incompleto: las cifras marcadas con – aún se estaban calculando.</translation>
    </message>
    <message>
        <source>The ideal log’s set-up</source>
        <translation>Esquema de la troza ideal</translation>
    </message>
    <message>
        <source>The logs yield from {low} to {high}.</source>
        <translation>Las trozas rinden de {low} a {high}.</translation>
    </message>
    <message>
        <source>Their boards are worth from {low} to {high} a log.</source>
        <translation>Sus tablas valen de {low} a {high} por troza.</translation>
    </message>
    <message>
        <source>Your set-up</source>
        <translation>Su esquema</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.breakdown</name>
    <message>
        <source>This pattern cannot be sawn: no straight cut parts its boards.</source>
        <translation>Este patrón no se puede aserrar: ningún corte recto separa sus tablas.</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.cut</name>
    <message>
        <source>{off}, leaving {left}</source>
        <translation>{off}; queda {left}</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.instructions</name>
    <message>
        <source>Bark {support}.</source>
        <translation>Corteza {support}.</translation>
    </message>
    <message>
        <source>Centre line {height} above the bed.</source>
        <translation>Eje a {height} sobre la bancada.</translation>
    </message>
    <message>
        <source>Centre line {height} from the fence.</source>
        <translation>Eje a {height} de la guía.</translation>
    </message>
    <message>
        <source>Centre line {height} from the knees.</source>
        <translation>Eje a {height} de las escuadras.</translation>
    </message>
    <message>
        <source>Clamp them together on edge.</source>
        <translation>Sujete todo junto, de canto.</translation>
    </message>
    <message>
        <source>Clamp them together, one on another.</source>
        <translation>Sujete todo junto, apilado de plano.</translation>
    </message>
    <message>
        <source>Feed it on the marked centre line.</source>
        <translation>Alimente por el eje marcado.</translation>
    </message>
    <message>
        <source>Feed it with the marked centre line {size} left of the saw’s.</source>
        <translation>Alimente con el eje marcado {size} a la izquierda del de la sierra.</translation>
    </message>
    <message>
        <source>Hold it with both flat faces at 45° to the blade.</source>
        <translation>Sujete con ambas caras planas a 45° de la sierra.</translation>
    </message>
    <message>
        <source>Keep the {side}, and measure from it.</source>
        <translation>Conserve la {side} y mida desde ella.</translation>
    </message>
    <message>
        <source>Keep the {side}: put it {support}.</source>
        <translation>Conserve la {side}: póngala {support}.</translation>
    </message>
    <message>
        <source>Lay it flat.</source>
        <translation>Ponga de plano.</translation>
    </message>
    <message>
        <source>Lay its bend along the blade.</source>
        <translation>Ponga la curva paralela a la sierra.</translation>
    </message>
    <message>
        <source>Lay its bend at 45° to the blade.</source>
        <translation>Ponga la curva a 45° de la sierra.</translation>
    </message>
    <message>
        <source>Lay its narrower diameter along the blade.</source>
        <translation>Ponga el diámetro más angosto paralelo a la sierra.</translation>
    </message>
    <message>
        <source>Lay its wider diameter along the blade.</source>
        <translation>Ponga el diámetro más ancho paralelo a la sierra.</translation>
    </message>
    <message>
        <source>Lay its wider diameter at 45° to the blade.</source>
        <translation>Ponga el diámetro más ancho a 45° de la sierra.</translation>
    </message>
    <message>
        <source>Lift the small end {lift}.</source>
        <translation>Levante el extremo menor {lift}.</translation>
    </message>
    <message>
        <source>Measure from either face.</source>
        <translation>Mida desde cualquier cara.</translation>
    </message>
    <message>
        <source>Measure from either sawn edge.</source>
        <translation>Mida desde cualquier canto aserrado.</translation>
    </message>
    <message>
        <source>Measure from its face farther from the pith.</source>
        <translation>Mida desde la cara más lejana de la médula.</translation>
    </message>
    <message>
        <source>Measure from its face nearer the pith.</source>
        <translation>Mida desde la cara más cercana a la médula.</translation>
    </message>
    <message>
        <source>Measure from its face toward the belly.</source>
        <translation>Mida desde la cara del lado convexo.</translation>
    </message>
    <message>
        <source>Measure from its face toward the hollow side.</source>
        <translation>Mida desde la cara del lado cóncavo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge farther from the pith.</source>
        <translation>Mida desde el canto aserrado más lejano de la médula.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge nearer the pith.</source>
        <translation>Mida desde el canto aserrado más cercano a la médula.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge toward the belly.</source>
        <translation>Mida desde el canto aserrado del lado convexo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge toward the hollow side.</source>
        <translation>Mida desde el canto aserrado del lado cóncavo.</translation>
    </message>
    <message>
        <source>Measure from its sawn edge.</source>
        <translation>Mida desde el canto aserrado.</translation>
    </message>
    <message>
        <source>Measure from its tip toward the small end.</source>
        <translation>Mida desde la punta que mira al extremo menor.</translation>
    </message>
    <message>
        <source>Measure from the large end.</source>
        <translation>Mida desde el extremo mayor.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward its edge farther from the pith.</source>
        <translation>Mida desde el eje marcado hacia el canto más lejano de la médula.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward its edge nearer the pith.</source>
        <translation>Mida desde el eje marcado hacia el canto más cercano a la médula.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward the belly.</source>
        <translation>Mida desde el eje marcado hacia el lado convexo.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line, toward the hollow side.</source>
        <translation>Mida desde el eje marcado hacia el lado cóncavo.</translation>
    </message>
    <message>
        <source>Measure from the marked centre line.</source>
        <translation>Mida desde el eje marcado.</translation>
    </message>
    <message>
        <source>Measure from the sharp edge of its bevel.</source>
        <translation>Mida desde la arista viva del bisel.</translation>
    </message>
    <message>
        <source>Measure from the small end.</source>
        <translation>Mida desde el extremo menor.</translation>
    </message>
    <message>
        <source>Put either flat face {support}.</source>
        <translation>Ponga una de las caras planas {support}.</translation>
    </message>
    <message>
        <source>Put either sawn edge {support}.</source>
        <translation>Ponga cualquier canto aserrado {support}.</translation>
    </message>
    <message>
        <source>Put its belly on the right.</source>
        <translation>Ponga el lado convexo a la derecha.</translation>
    </message>
    <message>
        <source>Put its belly {support}.</source>
        <translation>Ponga el lado convexo {support}.</translation>
    </message>
    <message>
        <source>Put its edge farther from the pith on the right.</source>
        <translation>Ponga a la derecha el canto más lejano de la médula.</translation>
    </message>
    <message>
        <source>Put its edge nearer the pith on the right.</source>
        <translation>Ponga a la derecha el canto más cercano a la médula.</translation>
    </message>
    <message>
        <source>Put its hollow side on the right.</source>
        <translation>Ponga el lado cóncavo a la derecha.</translation>
    </message>
    <message>
        <source>Put its hollow side {support}.</source>
        <translation>Ponga el lado cóncavo {support}.</translation>
    </message>
    <message>
        <source>Put the {side} {support}.</source>
        <translation>Ponga {support}: {side}.</translation>
    </message>
    <message>
        <source>Put {size} of packing {support}.</source>
        <translation>Ponga un calce de {size} {support}.</translation>
    </message>
    <message>
        <source>Set its point {height} above the bed at both ends.</source>
        <translation>Ponga el vértice a {height} sobre la bancada en ambos extremos.</translation>
    </message>
    <message>
        <source>Set its point {height} from the knees at both ends.</source>
        <translation>Ponga el vértice a {height} de las escuadras en ambos extremos.</translation>
    </message>
    <message>
        <source>Set the small end out {lift}.</source>
        <translation>Separe el extremo menor {lift}.</translation>
    </message>
    <message>
        <source>Stand it on edge.</source>
        <translation>Ponga de canto.</translation>
    </message>
    <message>
        <source>Take the rest: same flat face {support}.</source>
        <translation>Tome el resto: la misma cara plana {support}.</translation>
    </message>
    <message>
        <source>Then measure from the edge just sawn.</source>
        <translation>Luego mida desde el canto nuevo.</translation>
    </message>
    <message>
        <source>Then measure from the end just cut.</source>
        <translation>Luego mida desde el extremo recién cortado.</translation>
    </message>
    <message>
        <source>Then measure from the face just sawn.</source>
        <translation>Luego mida desde la cara nueva.</translation>
    </message>
    <message>
        <source>Turn both halves together a quarter turn.</source>
        <translation>Gire 90° las dos mitades juntas.</translation>
    </message>
    <message>
        <source>Turn it a quarter turn.</source>
        <translation>Gire 90°.</translation>
    </message>
    <message>
        <source>Turn it over: new edge {support}.</source>
        <translation>Voltee: canto nuevo {support}.</translation>
    </message>
    <message>
        <source>Turn it over: new face flat {support}.</source>
        <translation>Voltee: cara nueva {support}.</translation>
    </message>
    <message>
        <source>Turn the rest: other flat face {support}.</source>
        <translation>Gire el resto: la otra cara plana {support}.</translation>
    </message>
    <message>
        <source>Turn the stack over: new edges {support}.</source>
        <translation>Voltee el paquete: cantos nuevos {support}.</translation>
    </message>
    <message>
        <source>against the fence</source>
        <translation>contra la guía</translation>
    </message>
    <message>
        <source>against the knees</source>
        <translation>contra las escuadras</translation>
    </message>
    <message>
        <source>on the bed</source>
        <translation>en la bancada</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.sequence</name>
    <message>
        <source>Stack {number}</source>
        <translation>Paquete {number}</translation>
    </message>
</context>
<context>
    <name>sawing.cuts.wording</name>
    <message>
        <source>Blank {number}</source>
        <translation>Pieza bruta {number}</translation>
    </message>
    <message>
        <source>Block {number}</source>
        <translation>Bloque {number}</translation>
    </message>
    <message>
        <source>Chalk the centre line on side pieces that run out before the small end.</source>
        <translation>Marque el eje con tiza en las piezas laterales que no llegan al extremo menor.</translation>
    </message>
    <message>
        <source>Edger</source>
        <translation>Canteadora</translation>
    </message>
    <message>
        <source>Edging</source>
        <translation>Orilla</translation>
    </message>
    <message>
        <source>Empty cant</source>
        <translation>Basa sin tablas</translation>
    </message>
    <message>
        <source>Empty flitch</source>
        <translation>Tablón sin tablas</translation>
    </message>
    <message>
        <source>Empty slice</source>
        <translation>Sección sin tablas</translation>
    </message>
    <message>
        <source>First mark the centre lines on both ends, as a cross through the pith.</source>
        <translation>Primero marque los ejes en ambos extremos, en cruz por la médula.</translation>
    </message>
    <message>
        <source>Flitch, {size}</source>
        <translation>Tablón, {size}</translation>
    </message>
    <message>
        <source>Four quarters</source>
        <translation>Cuatro cuadrantes</translation>
    </message>
    <message>
        <source>Inner means nearer the pith.</source>
        <translation>“Interior” quiere decir más cerca de la médula.</translation>
    </message>
    <message>
        <source>Left and right are as seen from the small end, to the blade’s middle. A spacer is the wood between that kerf and the one before. Other settings run to the blade’s near side.</source>
        <translation>Izquierda y derecha se ven desde el extremo menor, hasta el medio de la sierra. El separador es la madera entre ese corte y el anterior. Las demás cotas llegan al lado más cercano de la sierra.</translation>
    </message>
    <message>
        <source>New means just sawn.</source>
        <translation>“Nuevo” quiere decir recién aserrado.</translation>
    </message>
    <message>
        <source>Offcut</source>
        <translation>Despunte</translation>
    </message>
    <message>
        <source>Over means beyond the sawn size.</source>
        <translation>De más es por encima de la medida aserrada.</translation>
    </message>
    <message>
        <source>Pack the wood up until its centre line is where the list says at both ends, as near as a tape reads.</source>
        <translation>Calce la madera hasta que su eje quede donde indica la lista en ambos extremos, con la precisión de la cinta.</translation>
    </message>
    <message>
        <source>Quarter</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>Quarter the log</source>
        <translation>Cuartee la troza</translation>
    </message>
    <message>
        <source>Resaw machine</source>
        <translation>Reaserradora</translation>
    </message>
    <message>
        <source>Saw each of the four quarters</source>
        <translation>Asierre cada cuadrante</translation>
    </message>
    <message>
        <source>Saw the log</source>
        <translation>Asierre la troza</translation>
    </message>
    <message>
        <source>Second saw</source>
        <translation>Segunda sierra</translation>
    </message>
    <message>
        <source>Settings run to the blade’s near side, kerf included.</source>
        <translation>Las cotas llegan al lado más cercano de la sierra, corte incluido.</translation>
    </message>
    <message>
        <source>Settings run to the blade’s underside, kerf included.</source>
        <translation>Las cotas llegan a la cara inferior de la hoja e incluyen el ancho de corte.</translation>
    </message>
    <message>
        <source>Settings run to the blade’s underside, or on other saws to its near side, kerf included.</source>
        <translation>Las cotas llegan a la cara inferior de la hoja o, en las otras sierras, a su lado más cercano, e incluyen el ancho de corte.</translation>
    </message>
    <message>
        <source>Slab</source>
        <translation>Costero</translation>
    </message>
    <message>
        <source>Slice {number}</source>
        <translation>Sección {number}</translation>
    </message>
    <message>
        <source>Slice, {size}</source>
        <translation>Sección, {size}</translation>
    </message>
    <message>
        <source>Take care: some settings fall between the marks of the {step} scale.</source>
        <translation>Atención: algunas cotas caen entre las marcas de la escala de {step}.</translation>
    </message>
    <message>
        <source>The belly is the outside of the bend.</source>
        <translation>El lado convexo es el de fuera de la curva.</translation>
    </message>
    <message>
        <source>The main saw’s settings are marks of its {step} scale.</source>
        <translation>Las cotas de la sierra principal son marcas de su escala de {step}.</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>El resto</translation>
    </message>
    <message>
        <source>Trim saw</source>
        <translation>Despuntadora</translation>
    </message>
    <message>
        <source>Two halves</source>
        <translation>Dos mitades</translation>
    </message>
    <message>
        <source>Waste slab</source>
        <translation>Costero</translation>
    </message>
    <message>
        <source>bed</source>
        <translation>bancada</translation>
    </message>
    <message>
        <source>belly edge</source>
        <translation>canto convexo</translation>
    </message>
    <message>
        <source>belly face</source>
        <translation>cara convexa</translation>
    </message>
    <message>
        <source>centre line</source>
        <translation>eje</translation>
    </message>
    <message>
        <source>centre, left</source>
        <translation>eje, izquierda</translation>
    </message>
    <message>
        <source>centre, right</source>
        <translation>eje, derecha</translation>
    </message>
    <message>
        <source>centre, to belly</source>
        <translation>eje, al convexo</translation>
    </message>
    <message>
        <source>centre, to hollow</source>
        <translation>eje, al cóncavo</translation>
    </message>
    <message>
        <source>either face</source>
        <translation>cualquier cara</translation>
    </message>
    <message>
        <source>fence</source>
        <translation>guía</translation>
    </message>
    <message>
        <source>hollow edge</source>
        <translation>canto cóncavo</translation>
    </message>
    <message>
        <source>hollow face</source>
        <translation>cara cóncava</translation>
    </message>
    <message>
        <source>inner edge</source>
        <translation>canto interior</translation>
    </message>
    <message>
        <source>inner face</source>
        <translation>cara interior</translation>
    </message>
    <message>
        <source>knees</source>
        <translation>escuadras</translation>
    </message>
    <message>
        <source>large end</source>
        <translation>extremo mayor</translation>
    </message>
    <message>
        <source>live edge</source>
        <translation>canto vivo</translation>
    </message>
    <message>
        <source>new edge</source>
        <translation>canto nuevo</translation>
    </message>
    <message>
        <source>new end</source>
        <translation>extremo nuevo</translation>
    </message>
    <message>
        <source>new face</source>
        <translation>cara nueva</translation>
    </message>
    <message>
        <source>outer edge</source>
        <translation>canto exterior</translation>
    </message>
    <message>
        <source>outer face</source>
        <translation>cara exterior</translation>
    </message>
    <message>
        <source>sawn edge</source>
        <translation>canto aserrado</translation>
    </message>
    <message>
        <source>small end</source>
        <translation>extremo menor</translation>
    </message>
    <message>
        <source>thin tip</source>
        <translation>punta</translation>
    </message>
    <message>
        <source>{name} ({count} alike)</source>
        <translation>{name} ({count} iguales)</translation>
    </message>
    <message>
        <source>{name}: cross-cut</source>
        <translation>{name}: despuntar</translation>
    </message>
    <message>
        <source>{name}: resaw, thickness {size}</source>
        <translation>{name}: reaserrar, espesor {size}</translation>
    </message>
    <message>
        <source>{name}: rip {strips}</source>
        <translation>{name}: cantear {strips}</translation>
    </message>
    <message>
        <source>{name}: rip, thickness {size}</source>
        <translation>{name}: cantear, espesor {size}</translation>
    </message>
    <message>
        <source>{name}: saw, width {size}</source>
        <translation>{name}: aserrar, ancho {size}</translation>
    </message>
    <message>
        <source>{size} left</source>
        <translation>{size} a la izquierda</translation>
    </message>
    <message>
        <source>{size} over</source>
        <translation>{size} de más</translation>
    </message>
    <message>
        <source>{size} right</source>
        <translation>{size} a la derecha</translation>
    </message>
    <message>
        <source>{size} wide</source>
        <translation>ancho {size}</translation>
    </message>
</context>
<context>
    <name>sawing.figures.kerf_loss</name>
    <message>
        <source>The cross-cut’s kerf costs wood: a log {more} longer would give {lengths} of {piece} end to end.</source>
        <translation>El ancho del corte de despunte cuesta madera: una troza {more} más larga daría {lengths} de {piece}, una tras otra.</translation>
    </message>
</context>
<context>
    <name>sawing.obstacles</name>
    <message>
        <source>Fits no log: it needs a diameter of {size}.</source>
        <translation>No cabe en ninguna troza: necesita {size} de diámetro.</translation>
    </message>
    <message>
        <source>Fits no log: none is long enough.</source>
        <translation>No cabe en ninguna troza: todas son demasiado cortas.</translation>
    </message>
    <message>
        <source>Fits no log: with {rule} it needs a diameter of {size}.</source>
        <translation>No cabe en ninguna troza: con {rule} necesita un diámetro de {size}.</translation>
    </message>
    <message>
        <source>It cannot be quartered.</source>
        <translation>No se puede partir en cuadrantes.</translation>
    </message>
    <message>
        <source>Never cut, because of the saw: {limits}.</source>
        <translation>Nunca se corta, a causa de la sierra: {limits}.</translation>
    </message>
    <message>
        <source>Never cut: a live-edged board has the log’s whole length, which is not one of its lengths.</source>
        <translation>Nunca se corta: una tabla de canto natural tiene todo el largo de la troza, que no es uno de los suyos.</translation>
    </message>
    <message>
        <source>Never cut: a live-edged board spans the log, so it does not count as quartersawn.</source>
        <translation>Nunca se corta: una tabla de canto natural cruza la troza, así que no cuenta como radial.</translation>
    </message>
    <message>
        <source>Never cut: the logs bend too much for the pith to stay in its middle third.</source>
        <translation>Nunca se corta: las trozas son demasiado curvas para que la médula quede en su tercio central.</translation>
    </message>
    <message>
        <source>Never cut: this quarter method gives no board with {rule}.</source>
        <translation>Nunca se corta: este método por cuadrantes no da tablas con {rule}.</translation>
    </message>
    <message>
        <source>No cut can pass near its middle.</source>
        <translation>Ningún corte puede pasar cerca del centro.</translation>
    </message>
    <message>
        <source>This log is too big for the saw: it is {size} at the butt, and the widest cut is {most}.</source>
        <translation>Esta troza es demasiado grande para la sierra: mide {size} en el extremo mayor, y el corte más ancho es de {most}.</translation>
    </message>
    <message>
        <source>a boxed heart</source>
        <translation>la médula en el centro</translation>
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
        <translation>el método de tres fases no respeta la regla {rule}</translation>
    </message>
</context>
<context>
    <name>sawing.solver</name>
    <message>
        <source>{log}: the set-up cannot be sawn. {cause}</source>
        <translation>{log}: este esquema no se puede aserrar. {cause}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.boards</name>
    <message>
        <source>A board of {piece} {fault}</source>
        <translation>Una tabla de {piece} {fault}</translation>
    </message>
    <message>
        <source>crosses a face of the quarter.</source>
        <translation>cruza una cara del cuadrante.</translation>
    </message>
    <message>
        <source>does not box the heart.</source>
        <translation>no mantiene la médula en el centro.</translation>
    </message>
    <message>
        <source>has a length that is not allowed.</source>
        <translation>tiene un largo no permitido.</translation>
    </message>
    <message>
        <source>has a width that is not sold.</source>
        <translation>tiene un ancho que no se vende.</translation>
    </message>
    <message>
        <source>has rings at under 45° to its wide face.</source>
        <translation>tiene anillos a menos de 45° de su cara ancha.</translation>
    </message>
    <message>
        <source>has the wrong grain.</source>
        <translation>tiene una orientación errónea de los anillos.</translation>
    </message>
    <message>
        <source>has the wrong size.</source>
        <translation>tiene una medida errónea.</translation>
    </message>
    <message>
        <source>is not sold at the mean of its two faces.</source>
        <translation>no se vende por la media de sus dos caras.</translation>
    </message>
    <message>
        <source>is too near the pith.</source>
        <translation>está demasiado cerca de la médula.</translation>
    </message>
    <message>
        <source>reaches outside the wood.</source>
        <translation>se sale de la madera.</translation>
    </message>
    <message>
        <source>runs past the end of the log.</source>
        <translation>sobrepasa el extremo de la troza.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.main_saw</name>
    <message>
        <source>A cut is {width} wide at the butt, and the main saw&apos;s widest is {limit}.</source>
        <translation>Un corte tiene {width} de ancho en el extremo mayor, y el máximo de la sierra principal es de {limit}.</translation>
    </message>
    <message>
        <source>A cut would hit the dogs: the last part on the bed must be at least {lowest} thick.</source>
        <translation>Un corte daría en las garras: la última parte sobre la bancada debe tener al menos {lowest} de espesor.</translation>
    </message>
    <message>
        <source>{part} lies between two marks of the scale, whose step is {step}.</source>
        <translation>{part} queda entre dos marcas de la escala, cuyo paso es de {step}.</translation>
    </message>
    <message>
        <source>{part}: no settings in steps of {step} give {size}. The next size that they give is {next}.</source>
        <translation>{part}: ninguna cota en pasos de {step} da {size}. La siguiente medida posible es {next}.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.naming</name>
    <message>
        <source>Cant {number}, slice {slice}</source>
        <translation>Basa {number}, sección {slice}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.patterns</name>
    <message>
        <source>A board lies in no flitch or slice of the set-up.</source>
        <translation>Una tabla no queda en ningún tablón ni sección del esquema.</translation>
    </message>
    <message>
        <source>It holds a piece that the job does not offer.</source>
        <translation>Contiene una pieza que el trabajo no ofrece.</translation>
    </message>
    <message>
        <source>It is not its own mirror image.</source>
        <translation>No es simétrico.</translation>
    </message>
    <message>
        <source>It was made for another log class or method.</source>
        <translation>Se hizo para otra clase de trozas u otro método.</translation>
    </message>
    <message>
        <source>The pattern for {log} cannot be sawn, so it is withheld. {fault}</source>
        <translation>El patrón para {log} no se puede aserrar, así que no se muestra. {fault}</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.setups</name>
    <message>
        <source>It has a cant, and the job&apos;s method, {method}, has none.</source>
        <translation>Tiene una basa, y el método del trabajo, {method}, no tiene ninguna.</translation>
    </message>
    <message>
        <source>It has {count} cants, and the job&apos;s method allows one.</source>
        <translation>Tiene {count} basas, y el método del trabajo permite una.</translation>
    </message>
    <message>
        <source>The cant does not span the centre of the log.</source>
        <translation>La basa no abarca el centro de la troza.</translation>
    </message>
    <message>
        <source>The flitches on one side number {count}, and the saw takes at most {limit}.</source>
        <translation>Los tablones de un lado suman {count}, y la sierra admite como máximo {limit}.</translation>
    </message>
    <message>
        <source>The set-up is not its own mirror image, and the saw is set to symmetric.</source>
        <translation>El esquema no es simétrico, y la sierra está configurada como simétrica.</translation>
    </message>
    <message>
        <source>{part} crosses a face of the quarter.</source>
        <translation>{part} cruza una cara del cuadrante.</translation>
    </message>
    <message>
        <source>{part} is {size} thick, and by the job&apos;s method no flitch is thicker than the thickest piece, {limit}.</source>
        <translation>{part} tiene {size} de espesor, y por el método del trabajo ningún tablón es más grueso que la pieza más gruesa, {limit}.</translation>
    </message>
    <message>
        <source>{part} is {size} wide, which is wider than the saw takes, {limit}.</source>
        <translation>{part} tiene {size} de ancho, más de lo que admite la sierra, {limit}.</translation>
    </message>
    <message>
        <source>{part} lies {gap} from the part before it, which is less than a full kerf of {kerf}.</source>
        <translation>{part} queda a {gap} de la parte anterior, menos que el ancho de corte de {kerf}.</translation>
    </message>
    <message>
        <source>{part} overlaps the part before it.</source>
        <translation>{part} se superpone a la parte anterior.</translation>
    </message>
</context>
<context>
    <name>sawing.soundness.strips</name>
    <message>
        <source>A board is thinner than its flitch or slice, and resawing is off.</source>
        <translation>Una tabla es más delgada que su tablón o sección, y el reaserrado está desactivado.</translation>
    </message>
    <message>
        <source>A flitch or slice has more boards across than the edger rips.</source>
        <translation>Un tablón o una sección tiene más tablas a lo ancho de las que corta la canteadora.</translation>
    </message>
    <message>
        <source>A live-edged board is not a whole flitch of a whole log.</source>
        <translation>Una tabla de canto natural no es un tablón entero de una troza entera.</translation>
    </message>
    <message>
        <source>Boards overlap, or no through cut of a full kerf parts them.</source>
        <translation>Hay tablas superpuestas, o ningún corte pasante de ancho completo las separa.</translation>
    </message>
    <message>
        <source>The main saw cannot rip or resaw it with settings on its scale.</source>
        <translation>La sierra principal no puede cantearlo ni reaserrarlo con cotas de su escala.</translation>
    </message>
</context>
<context>
    <name>shared</name>
    <message>
        <source>A number is needed.</source>
        <translation>Hace falta un número.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Todas las clases</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Corteza</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Best set-up found</source>
        <translation>Mejor esquema hallado</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Boards as sold</source>
        <translation>Volumen comercial</translation>
    </message>
    <message>
        <source>Boards from one log</source>
        <translation>Tablas de una troza</translation>
    </message>
    <message>
        <source>Boards from one quarter</source>
        <translation>Tablas de un cuadrante</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cant</source>
        <translation>Basa</translation>
    </message>
    <message>
        <source>Cant {number}</source>
        <translation>Basa {number}</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Cambiar el método</translation>
    </message>
    <message>
        <source>Change: {figure}</source>
        <translation>Variación: {figure}</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Clases</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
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
        <translation>Costo</translation>
    </message>
    <message>
        <source>Cost of the logs</source>
        <translation>Costo de las trozas</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Crook</source>
        <translation>Torcedura</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Lista de trozado</translation>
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
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>Diámetros</translation>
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
        <translation>Tablón</translation>
    </message>
    <message>
        <source>Flitch {number}</source>
        <translation>Tablón {number}</translation>
    </message>
    <message>
        <source>For boards free of heart, give a pith clearance.</source>
        <translation>Para tablas sin médula, indique una distancia a la médula.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Girths were turned into diameters.</source>
        <translation>Las circunferencias se convirtieron en diámetros.</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Sale</translation>
    </message>
    <message>
        <source>How far the middle of a bent log lies from the straight line between its ends.</source>
        <translation>Cuánto se aparta el medio de una troza curva de la recta entre sus extremos.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import a tally</source>
        <translation>Importar un listado de trozas</translation>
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
        <translation>Sin clase</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>Is the bark really {size} thick?</source>
        <translation>¿La corteza tiene realmente {size} de espesor?</translation>
    </message>
    <message>
        <source>Is {text} a number of boards?</source>
        <translation>¿Es {text} un número de tablas?</translation>
    </message>
    <message>
        <source>It is not sawn by the job&apos;s method.</source>
        <translation>No sigue el método del trabajo.</translation>
    </message>
    <message>
        <source>Its figures do not match its boards.</source>
        <translation>Sus cifras no coinciden con sus tablas.</translation>
    </message>
    <message>
        <source>Job and prices</source>
        <translation>Trabajo y precios</translation>
    </message>
    <message>
        <source>Keep this set-up</source>
        <translation>Fijar este esquema</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Ancho de corte</translation>
    </message>
    <message>
        <source>Kerf {size}</source>
        <translation>Ancho de corte {size}</translation>
    </message>
    <message>
        <source>Len.</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Less nominal size</source>
        <translation>Menos medida nominal</translation>
    </message>
    <message>
        <source>Less wane</source>
        <translation>Menos gema</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Troza</translation>
    </message>
    <message>
        <source>Log class</source>
        <translation>Clase de trozas</translation>
    </message>
    <message>
        <source>Log class {name}</source>
        <translation>Clase de trozas {name}</translation>
    </message>
    <message>
        <source>Log classes</source>
        <translation>Clases de trozas</translation>
    </message>
    <message>
        <source>Log cost</source>
        <translation>Costo de la troza</translation>
    </message>
    <message>
        <source>Log under bark</source>
        <translation>Troza sin corteza</translation>
    </message>
    <message>
        <source>Log volume</source>
        <translation>Volumen de trozas</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Trozas</translation>
    </message>
    <message>
        <source>Logs by size</source>
        <translation>Trozas por medida</translation>
    </message>
    <message>
        <source>Logs in no class</source>
        <translation>Trozas sin clase</translation>
    </message>
    <message>
        <source>MBF</source>
        <translation>MPT</translation>
    </message>
    <message>
        <source>Main saw</source>
        <translation>Sierra principal</translation>
    </message>
    <message>
        <source>Main-saw cuts</source>
        <translation>Cortes en la principal</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Margin for a log</source>
        <translation>Margen por troza</translation>
    </message>
    <message>
        <source>Margin per {unit} of log</source>
        <translation>Margen por {unit} de troza</translation>
    </message>
    <message>
        <source>Margin {amount}</source>
        <translation>Margen {amount}</translation>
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
        <translation>Tablas faltantes</translation>
    </message>
    <message>
        <source>Most to pay for this log</source>
        <translation>Máximo a pagar por la troza</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>No piece fits any log in this range.</source>
        <translation>Ninguna pieza cabe en las trozas de este rango.</translation>
    </message>
    <message>
        <source>No piece fits this log.</source>
        <translation>Ninguna pieza cabe en esta troza.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing fits this log</source>
        <translation>No cabe nada en esta troza</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Open an example</source>
        <translation>Abrir un ejemplo</translation>
    </message>
    <message>
        <source>Order plan</source>
        <translation>Plan del pedido</translation>
    </message>
    <message>
        <source>Ovality</source>
        <translation>Ovalidad</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Sobremedida</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón de corte</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Patrones</translation>
    </message>
    <message>
        <source>Patterns are chosen for volume, not value.</source>
        <translation>Los patrones se eligen por volumen, no por valor.</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Pin a baseline</source>
        <translation>Fijar una referencia</translation>
    </message>
    <message>
        <source>Plan the order</source>
        <translation>Planificar el pedido</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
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
        <translation>Cant.</translation>
    </message>
    <message>
        <source>Quarters</source>
        <translation>Cuadrantes</translation>
    </message>
    <message>
        <source>Quartersawn share</source>
        <translation>Proporción radial</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Rip kerf {size}</source>
        <translation>Al cantear {size}</translation>
    </message>
    <message>
        <source>Rot</source>
        <translation>Pudrición</translation>
    </message>
    <message>
        <source>Rows with a bad or missing cell are left out.</source>
        <translation>Se omiten las filas con una celda errónea o vacía.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Saved {file}</source>
        <translation>Se guardó {file}</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Sierra</translation>
    </message>
    <message>
        <source>Sawdust</source>
        <translation>Aserrín</translation>
    </message>
    <message>
        <source>Sawing</source>
        <translation>Aserrado</translation>
    </message>
    <message>
        <source>Sawn thickness</source>
        <translation>Espesor aserrado</translation>
    </message>
    <message>
        <source>Sawn width</source>
        <translation>Ancho aserrado</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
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
        <translation>Comparación de esquemas</translation>
    </message>
    <message>
        <source>Side lumber</source>
        <translation>Tablas laterales</translation>
    </message>
    <message>
        <source>Slabs and edgings</source>
        <translation>Costeros y orillas</translation>
    </message>
    <message>
        <source>Spacer</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Empieza en</translation>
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
        <translation>Existencias</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Switch pieces off</source>
        <translation>Desactivar piezas</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>Listado de trozas</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Conicidad</translation>
    </message>
    <message>
        <source>The average is over one log of each class.</source>
        <translation>El promedio es de una troza de cada clase.</translation>
    </message>
    <message>
        <source>The figures are for {log}.</source>
        <translation>Las cifras son para {log}.</translation>
    </message>
    <message>
        <source>The file cannot be read: {cause}</source>
        <translation>No se puede leer el archivo: {cause}</translation>
    </message>
    <message>
        <source>The file is damaged or cut short at line {line}, column {column}.</source>
        <translation>El archivo está dañado o incompleto en la línea {line}, columna {column}.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file is over the limit of {limit} MB.</source>
        <translation>El archivo supera el límite de {limit} MB.</translation>
    </message>
    <message>
        <source>The name {name} looks garbled. Save the file as xlsx or as UTF-8.</source>
        <translation>El nombre {name} parece tener caracteres alterados. Guarde el archivo como xlsx o en UTF-8.</translation>
    </message>
    <message>
        <source>The set-up is too large: {cause}.</source>
        <translation>El esquema es demasiado grande: {cause}.</translation>
    </message>
    <message>
        <source>There is already a variant named {name}.</source>
        <translation>Ya existe una variante llamada {name}.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>Three-phase saws only the largest cylinder inside each log.</source>
        <translation>El algoritmo de tres fases asierra solo el mayor cilindro que cabe en cada troza.</translation>
    </message>
    <message>
        <source>Three-phase uses only the largest cylinder inside this log.</source>
        <translation>El algoritmo de tres fases usa solo el mayor cilindro que cabe en esta troza.</translation>
    </message>
    <message>
        <source>Three-phase, for comparison</source>
        <translation>Tres fases, para comparar</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Value of boards</source>
        <translation>Valor de las tablas</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Volume missing</source>
        <translation>Volumen faltante</translation>
    </message>
    <message>
        <source>Volume of boards</source>
        <translation>Volumen de tablas</translation>
    </message>
    <message>
        <source>Volume ordered</source>
        <translation>Volumen pedido</translation>
    </message>
    <message>
        <source>Wall chart</source>
        <translation>Cuadro de pared</translation>
    </message>
    <message>
        <source>Wane</source>
        <translation>Gema</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>What to saw</source>
        <translation>Qué aserrar</translation>
    </message>
    <message>
        <source>Where the boards go</source>
        <translation>Destino de las tablas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madera</translation>
    </message>
    <message>
        <source>Wood balance</source>
        <translation>Balance de madera</translation>
    </message>
    <message>
        <source>Worth</source>
        <translation>Valor neto</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Yield at sawn sizes</source>
        <translation>Rendim. en medida aserrada</translation>
    </message>
    <message>
        <source>Yield is the sold volume over the log&apos;s volume under bark.</source>
        <translation>El rendimiento es el volumen comercial sobre el volumen de la troza sin corteza.</translation>
    </message>
    <message>
        <source>Yield {percent}</source>
        <translation>Rendimiento {percent}</translation>
    </message>
    <message>
        <source>Yield, of the log under bark</source>
        <translation>Rendimiento, sin corteza</translation>
    </message>
    <message>
        <source>a .sawdesk file</source>
        <translation>un archivo .sawdesk</translation>
    </message>
    <message>
        <source>bd ft</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>flatsawn</source>
        <translation>corte tangencial</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>pies</translation>
    </message>
    <message>
        <source>in</source>
        <translation>pulg</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>live edges</source>
        <translation>cantos naturales</translation>
    </message>
    <message>
        <source>must be a number, not {value}</source>
        <translation>debe ser un número, no {value}</translation>
    </message>
    <message>
        <source>must be one of {options}, not {value}</source>
        <translation>debe ser uno de estos: {options}; no {value}</translation>
    </message>
    <message>
        <source>nothing fits</source>
        <translation>no cabe nada</translation>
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
        <translation>arista viva</translation>
    </message>
    <message>
        <source>stem {number}</source>
        <translation>fuste {number}</translation>
    </message>
    <message>
        <source>the unit of sizes where the file names none (default: mm)</source>
        <translation>la unidad de las medidas cuando el archivo no la indica (por omisión: mm)</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>{column}: {cause}</source>
        <translation>{column}: {cause}</translation>
    </message>
    <message>
        <source>{file} could not be opened.</source>
        <translation>No se pudo abrir {file}.</translation>
    </message>
    <message>
        <source>{label}: {figure}</source>
        <translation>{label}: {figure}</translation>
    </message>
    <message>
        <source>{text} must rise from the first value to the last.</source>
        <translation>{text} debe crecer del primer valor al último.</translation>
    </message>
    <message>
        <source>{title}, continued</source>
        <translation>{title}, continuación</translation>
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
        <translation>SawDesk se está preparando, lo que tarda un minuto la primera vez. Mientras, puede escribir.</translation>
    </message>
</context>
<context>
    <name>ui.compare.baseline_view</name>
    <message>
        <source>Changed since the baseline: {changes}.</source>
        <translation>Cambios desde la referencia: {changes}.</translation>
    </message>
    <message>
        <source>Go back to the baseline</source>
        <translation>Volver a la referencia</translation>
    </message>
    <message>
        <source>It has no such class.</source>
        <translation>No tiene esa clase.</translation>
    </message>
    <message>
        <source>Margin before</source>
        <translation>Margen antes</translation>
    </message>
    <message>
        <source>Margin now</source>
        <translation>Margen ahora</translation>
    </message>
    <message>
        <source>On average over the classes, the yield changes by {points} and a log’s margin by {amount}.</source>
        <translation>En el promedio de las clases, el rendimiento varía {points} y el margen por troza, {amount}.</translation>
    </message>
    <message>
        <source>On average over the classes, the yield changes by {points}.</source>
        <translation>En el promedio de las clases, el rendimiento varía {points}</translation>
    </message>
    <message>
        <source>Pin the job as it is now, then change a piece, a log or the saw. This page then shows what the change is worth.</source>
        <translation>Fije el trabajo como está ahora y cambie una pieza, una troza o la sierra. Esta página mostrará cuánto vale el cambio.</translation>
    </message>
    <message>
        <source>Pin the job as the baseline</source>
        <translation>Fijar el trabajo como referencia</translation>
    </message>
    <message>
        <source>The cost of the order is compared when both the job and its baseline have quantities.</source>
        <translation>El costo del pedido se compara cuando el trabajo y su referencia tienen cantidades.</translation>
    </message>
    <message>
        <source>The job and its baseline have no log class in common.</source>
        <translation>El trabajo y su referencia no tienen clases de trozas en común.</translation>
    </message>
    <message>
        <source>The job is the same as its baseline. Change something to see what it is worth.</source>
        <translation>El trabajo es igual a su referencia. Cambie algo para ver cuánto vale.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Unpin the baseline</source>
        <translation>Quitar la referencia</translation>
    </message>
    <message>
        <source>Yield before</source>
        <translation>Rendim. antes</translation>
    </message>
    <message>
        <source>Yield now</source>
        <translation>Rendim. ahora</translation>
    </message>
</context>
<context>
    <name>ui.compare.buying_view</name>
    <message>
        <source>Dashed lines are today’s classes.</source>
        <translation>Las líneas discontinuas son las clases actuales.</translation>
    </message>
    <message>
        <source>Logs are {length} long. Their bark, shape and cost by volume follow the nearest of today’s classes.</source>
        <translation>Las trozas miden {length}. Su corteza, forma y costo por volumen siguen la clase actual más cercana.</translation>
    </message>
    <message>
        <source>Margin by volume of log</source>
        <translation>Margen por volumen de troza</translation>
    </message>
    <message>
        <source>One log of {diameter}</source>
        <translation>Una troza de {diameter}</translation>
    </message>
    <message>
        <source>Print this pattern…</source>
        <translation>Imprimir este patrón…</translation>
    </message>
    <message>
        <source>Show one log of</source>
        <translation>Ver una troza de</translation>
    </message>
    <message>
        <source>Some of the diameters</source>
        <translation>Algunos de los diámetros</translation>
    </message>
    <message>
        <source>The yield is highest at {diameter}: {percent}.</source>
        <translation>El rendimiento es máximo en {diameter}: {percent}.</translation>
    </message>
    <message>
        <source>{figure} is highest at {diameter}: {amount}.</source>
        <translation>{figure} llega al máximo en {diameter}: {amount}.</translation>
    </message>
</context>
<context>
    <name>ui.compare.fields</name>
    <message>
        <source>Diameters from</source>
        <translation>Diámetros de</translation>
    </message>
    <message>
        <source>Logs like</source>
        <translation>Trozas como</translation>
    </message>
</context>
<context>
    <name>ui.compare.kerf_view</name>
    <message>
        <source>A kerf of {kerf}, not {today}, changes the yield by {points} and a log’s margin by {amount}.</source>
        <translation>Con un corte de {kerf}, en vez de {today}, el rendimiento varía {points} y el margen por troza, {amount}.</translation>
    </message>
    <message>
        <source>A kerf of {kerf}, not {today}, changes the yield by {points}.</source>
        <translation>Con un corte de {kerf}, en vez de {today}, el rendimiento varía {points}</translation>
    </message>
    <message>
        <source>Blade</source>
        <translation>Sierra</translation>
    </message>
    <message>
        <source>Change the kerf</source>
        <translation>Cambiar el ancho de corte</translation>
    </message>
    <message>
        <source>Chart the average of all classes</source>
        <translation>Graficar el promedio de las clases</translation>
    </message>
    <message>
        <source>Kerfs</source>
        <translation>Anchos de corte</translation>
    </message>
    <message>
        <source>Only the main saw’s kerf changes, not the rip saw’s.</source>
        <translation>Solo cambia el corte de la sierra principal, no el de la canteadora.</translation>
    </message>
    <message>
        <source>Only the rip saw’s kerf changes, not the main saw’s.</source>
        <translation>Solo cambia el corte de la canteadora, no el de la sierra principal.</translation>
    </message>
    <message>
        <source>Rip saw</source>
        <translation>Canteadora</translation>
    </message>
    <message>
        <source>The dashed line is today’s kerf.</source>
        <translation>La línea discontinua es el ancho de corte actual.</translation>
    </message>
    <message>
        <source>The kerf is {kerf} today. Click the chart to weigh another.</source>
        <translation>El ancho de corte actual es {kerf}. Haga clic en el gráfico para evaluar otro.</translation>
    </message>
    <message>
        <source>The rip saw’s kerf changes with the main saw’s.</source>
        <translation>El corte de la canteadora cambia con el de la sierra principal.</translation>
    </message>
    <message>
        <source>Use this kerf</source>
        <translation>Usar este ancho</translation>
    </message>
</context>
<context>
    <name>ui.compare.limits_view</name>
    <message>
        <source>Gain for a log</source>
        <translation>Ganancia por troza</translation>
    </message>
    <message>
        <source>Give the pieces prices to see the gain in money.</source>
        <translation>Ponga precios a las piezas para ver la ganancia en dinero.</translation>
    </message>
    <message>
        <source>Lifting any one limit gains nothing on these logs.</source>
        <translation>Quitar uno solo de los límites no da ganancia en estas trozas.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>No limit is in force. Choose your machine under Saw to see what they cost.</source>
        <translation>No hay límites vigentes. Elija su máquina en Sierra para ver cuánto cuestan.</translation>
    </message>
    <message>
        <source>Not every pattern is proved best, so small differences mean little.</source>
        <translation>No todos los patrones son los mejores comprobados, así que las diferencias pequeñas dicen poco.</translation>
    </message>
    <message>
        <source>Show the average of all classes</source>
        <translation>Mostrar el promedio de todas las clases</translation>
    </message>
    <message>
        <source>The edger is a typical one: {depth} deep, {count} boards across, kerf {kerf}.</source>
        <translation>La canteadora es una típica: {depth} de altura, {count} tablas a lo ancho, corte de {kerf}.</translation>
    </message>
    <message>
        <source>The most that lifting one limit gains is {points} of yield and {amount} a log: {lift}.</source>
        <translation>La mayor ganancia al quitar un límite es de {points} de rendimiento y {amount} por troza: {lift}.</translation>
    </message>
    <message>
        <source>The most that lifting one limit gains is {points} of yield: {lift}.</source>
        <translation>La mayor ganancia al quitar un límite es de {points} de rendimiento: {lift}.</translation>
    </message>
    <message>
        <source>{lift} also gives {pieces}.</source>
        <translation>{lift} también da {pieces}.</translation>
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
        <translation>Las cifras son de una troza entera. Los métodos radiales muestran uno de sus cuatro cuadrantes.</translation>
    </message>
    <message>
        <source>No method gets a board from {log}.</source>
        <translation>Ningún método saca tablas de {log}.</translation>
    </message>
    <message>
        <source>No method gets a higher yield from {log} than the one in use.</source>
        <translation>Ningún método rinde más en {log} que el actual.</translation>
    </message>
    <message>
        <source>No method gets more profit from {log} than the one in use.</source>
        <translation>Ningún método saca más beneficio de {log} que el actual.</translation>
    </message>
    <message>
        <source>No method gets more value from {log} than the one in use.</source>
        <translation>Ningún método saca más valor de {log} que el actual.</translation>
    </message>
    <message>
        <source>Profit {amount}</source>
        <translation>Beneficio {amount}</translation>
    </message>
    <message>
        <source>Quartersawn: {percent}</source>
        <translation>Radial: {percent}</translation>
    </message>
    <message>
        <source>Three-phase is left out, as it cannot keep to this saw’s limits.</source>
        <translation>El método de tres fases queda fuera, pues no respeta los límites de esta sierra.</translation>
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
        <translation>“{method}” es el que más saca de {log}: {gain} más que el método actual.</translation>
    </message>
</context>
<context>
    <name>ui.compare.pieces_view</name>
    <message>
        <source>All pieces</source>
        <translation>Todas las piezas</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Each row gives the change from sawing all the pieces, the greatest loss first.</source>
        <translation>Cada fila da la variación respecto a aserrar todas las piezas, de mayor a menor pérdida.</translation>
    </message>
    <message>
        <source>Every set can be compared for up to {limit} pieces.</source>
        <translation>Se pueden comparar todos los conjuntos con hasta {limit} piezas.</translation>
    </message>
    <message>
        <source>Every set of pieces</source>
        <translation>Cada conjunto de piezas</translation>
    </message>
    <message>
        <source>Leaving out any one piece makes the same change: {change}.</source>
        <translation>Quitar cualquiera de las piezas da la misma variación ({change}).</translation>
    </message>
    <message>
        <source>Leaving out each piece</source>
        <translation>Quitando cada pieza</translation>
    </message>
    <message>
        <source>Left out, {most} is missed most ({most_change} on average) and {least} least ({least_change}).</source>
        <translation>La pieza que más falta hace es {most} ({most_change} en promedio); la que menos, {least} ({least_change}).</translation>
    </message>
    <message>
        <source>No piece fits any of the logs.</source>
        <translation>Ninguna pieza cabe en ninguna de las trozas.</translation>
    </message>
    <message>
        <source>Only one piece is switched on, so there is nothing to weigh it against.</source>
        <translation>Solo hay una pieza activa, así que no hay con qué compararla.</translation>
    </message>
    <message>
        <source>Only {pieces}</source>
        <translation>Solo {pieces}</translation>
    </message>
    <message>
        <source>Saw only these pieces</source>
        <translation>Aserrar solo estas piezas</translation>
    </message>
    <message>
        <source>Switches the others off.</source>
        <translation>Desactiva las demás.</translation>
    </message>
    <message>
        <source>Without {pieces}</source>
        <translation>Sin {pieces}</translation>
    </message>
</context>
<context>
    <name>ui.compare.sorting_view</name>
    <message>
        <source>Adopt the proposed classes</source>
        <translation>Adoptar las clases propuestas</translation>
    </message>
    <message>
        <source>Against today’s classes: {gain} of boards for a log, and a yield of {after}, not {before}.</source>
        <translation>Frente a las clases actuales: {gain} de tablas por troza, y un rendimiento de {after} en vez de {before}.</translation>
    </message>
    <message>
        <source>Against today’s classes: {gain} of profit for a log, and a yield of {after}, not {before}.</source>
        <translation>Frente a las clases de hoy: {gain} de beneficio por troza, y un rendimiento de {after}, en vez de {before}.</translation>
    </message>
    <message>
        <source>Boards from a log</source>
        <translation>Volumen por troza</translation>
    </message>
    <message>
        <source>Counted logs outside the range, left out: {count}.</source>
        <translation>Trozas contadas fuera del rango, omitidas: {count}.</translation>
    </message>
    <message>
        <source>Each class is sawn to the pattern of its smallest log.</source>
        <translation>Cada clase se asierra con el patrón de su troza menor.</translation>
    </message>
    <message>
        <source>Each log to its own pattern</source>
        <translation>Cada troza con su patrón</translation>
    </message>
    <message>
        <source>Every diameter counts as equally common.</source>
        <translation>Todos los diámetros cuentan como igual de frecuentes.</translation>
    </message>
    <message>
        <source>From the tally</source>
        <translation>Del listado de trozas</translation>
    </message>
    <message>
        <source>Largest log</source>
        <translation>Troza mayor</translation>
    </message>
    <message>
        <source>Log counts</source>
        <translation>Conteo de trozas</translation>
    </message>
    <message>
        <source>Logs below today’s smallest class count as giving nothing today.</source>
        <translation>Las trozas bajo la menor clase actual cuentan como si hoy no rindieran nada.</translation>
    </message>
    <message>
        <source>More classes than these would gain nothing.</source>
        <translation>Más clases que estas no darían ganancia.</translation>
    </message>
    <message>
        <source>Number of classes</source>
        <translation>Número de clases</translation>
    </message>
    <message>
        <source>Optional. On each line, type or paste a diameter and how many logs have it.</source>
        <translation>Opcional. En cada línea, escriba o pegue un diámetro y cuántas trozas lo tienen.</translation>
    </message>
    <message>
        <source>Profit from a log</source>
        <translation>Beneficio por troza</translation>
    </message>
    <message>
        <source>Proposed classes</source>
        <translation>Clases propuestas</translation>
    </message>
    <message>
        <source>Share of logs</source>
        <translation>Parte de trozas</translation>
    </message>
    <message>
        <source>The diameters are those of {count} logs of the tally.</source>
        <translation>Los diámetros son los de {count} trozas del listado.</translation>
    </message>
    <message>
        <source>They take the place of today’s classes in this range, whose stock is shared out among them.</source>
        <translation>Sustituyen a las clases actuales de este rango, cuyas existencias se reparten entre ellas.</translation>
    </message>
    <message>
        <source>Today’s classes</source>
        <translation>Clases actuales</translation>
    </message>
    <message>
        <source>Today’s classes are already the best for these logs.</source>
        <translation>Las clases actuales ya son las mejores para estas trozas.</translation>
    </message>
    <message>
        <source>Use these classes</source>
        <translation>Usar estas clases</translation>
    </message>
    <message>
        <source>Value from a log</source>
        <translation>Valor por troza</translation>
    </message>
</context>
<context>
    <name>ui.compare.tab</name>
    <message>
        <source>Is this better than before?</source>
        <translation>¿Es mejor que antes?</translation>
    </message>
    <message>
        <source>What do the saw’s limits cost?</source>
        <translation>¿Cuánto cuestan los límites?</translation>
    </message>
    <message>
        <source>What is a thinner blade worth?</source>
        <translation>¿Cuánto vale una sierra más fina?</translation>
    </message>
    <message>
        <source>Where should we sort?</source>
        <translation>¿Dónde separar las clases?</translation>
    </message>
    <message>
        <source>Which logs should we buy?</source>
        <translation>¿Qué trozas comprar?</translation>
    </message>
    <message>
        <source>Which method?</source>
        <translation>¿Qué método?</translation>
    </message>
    <message>
        <source>Which pieces earn their place?</source>
        <translation>¿Qué piezas valen la pena?</translation>
    </message>
</context>
<context>
    <name>ui.compare.variants_panel</name>
    <message>
        <source>Compare with it</source>
        <translation>Comparar con ella</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete a variant</source>
        <translation>Eliminar una variante</translation>
    </message>
    <message>
        <source>Go back to a variant</source>
        <translation>Volver a una variante</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Volver a ella</translation>
    </message>
    <message>
        <source>Going back changes: {changes}.</source>
        <translation>Volver a ella cambia: {changes}.</translation>
    </message>
    <message>
        <source>Keep a variant</source>
        <translation>Guardar una variante</translation>
    </message>
    <message>
        <source>Keep as a variant…</source>
        <translation>Guardar como variante…</translation>
    </message>
    <message>
        <source>Makes this variant the baseline.</source>
        <translation>Hace de esta variante la referencia.</translation>
    </message>
    <message>
        <source>Name of the variant:</source>
        <translation>Nombre de la variante:</translation>
    </message>
    <message>
        <source>Rename a variant</source>
        <translation>Renombrar una variante</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Saves the pieces, logs, saw and prices in this job, under a name.</source>
        <translation>Guarda en este trabajo, con un nombre, las piezas, las trozas, la sierra y los precios.</translation>
    </message>
    <message>
        <source>The job is like this now.</source>
        <translation>El trabajo está así ahora.</translation>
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
        <translation>Detenido en {done} de {count}.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Add a class to the table of log classes.</source>
        <translation>Aún no hay nada que comparar. Añada una clase a la lista de clases de trozas.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Add or tick a piece in the table of pieces.</source>
        <translation>Aún no hay nada que comparar. Añada o marque una pieza en la lista de piezas.</translation>
    </message>
    <message>
        <source>Working… {done} of {count}</source>
        <translation>Calculando… {done} de {count}</translation>
    </message>
    <message>
        <source>Your own set-ups play no part here: each log gets its best.</source>
        <translation>Sus propios esquemas no cuentan aquí: cada troza recibe el mejor.</translation>
    </message>
</context>
<context>
    <name>ui.diagram.alternatives</name>
    <message>
        <source>Also the easiest</source>
        <translation>Y el más fácil</translation>
    </message>
    <message>
        <source>Best: {percent}</source>
        <translation>Mejor: {percent}</translation>
    </message>
    <message>
        <source>Choose a pattern</source>
        <translation>Elegir un patrón</translation>
    </message>
    <message>
        <source>Easiest: {percent}</source>
        <translation>Más fácil: {percent}</translation>
    </message>
    <message>
        <source>Gives up nothing</source>
        <translation>No pierde nada</translation>
    </message>
    <message>
        <source>Gives up {points} points</source>
        <translation>Pierde {points} p.p.</translation>
    </message>
    <message>
        <source>Most profit</source>
        <translation>Mayor beneficio</translation>
    </message>
    <message>
        <source>Most value</source>
        <translation>Mayor valor</translation>
    </message>
    <message>
        <source>Most wood</source>
        <translation>Más madera</translation>
    </message>
    <message>
        <source>Patterns to choose from</source>
        <translation>Patrones para elegir</translation>
    </message>
    <message>
        <source>The pattern that you pick is saved with the job, and is the one that prints.</source>
        <translation>El patrón que elija se guarda con el trabajo, y es el que se imprime.</translation>
    </message>
    <message>
        <source>Worth {amount} less</source>
        <translation>Vale {amount} menos</translation>
    </message>
</context>
<context>
    <name>ui.diagram.figures</name>
    <message>
        <source>Boards in each quarter</source>
        <translation>Tablas en cada cuadrante</translation>
    </message>
    <message>
        <source>Boards in this log</source>
        <translation>Tablas en esta troza</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Cuentas</translation>
    </message>
    <message>
        <source>{percent} yield</source>
        <translation>Rinde {percent}</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.bar</name>
    <message>
        <source>Add a flitch or slice beside this one (Insert)</source>
        <translation>Añadir un tablón o una sección al lado (Insert)</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centrar</translation>
    </message>
    <message>
        <source>Centre this row on the log (Home)</source>
        <translation>Centrar esta fila en la troza (Inicio)</translation>
    </message>
    <message>
        <source>Escape brings back the set-up in use.</source>
        <translation>Esc recupera el esquema en uso.</translation>
    </message>
    <message>
        <source>First pass</source>
        <translation>1.ª pasada</translation>
    </message>
    <message>
        <source>If it is the cant, type its slices too.</source>
        <translation>Si es la basa, escriba también sus secciones.</translation>
    </message>
    <message>
        <source>No cant</source>
        <translation>Sin basa</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Saw this class to these cuts from now on, in place of the search’s</source>
        <translation>Aserrar esta clase con estos cortes en adelante, en vez de los de la búsqueda</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>Sold or sawn sizes, in order. 2*25 is two alike, (10) is waste, and @5 at the end shifts them all off centre. The widest is the cant, unless you put another in [ ].</source>
        <translation>Medidas comerciales o aserradas, en orden. 2*25 son dos iguales, (10) es desperdicio, y @5 al final las desplaza del centro. La más ancha es la basa, salvo que ponga otra entre [ ].</translation>
    </message>
    <message>
        <source>Take this one out (Delete)</source>
        <translation>Quitar esta parte (Supr)</translation>
    </message>
    <message>
        <source>The cant’s slices, from the bottom up. Leave it empty if there is no cant.</source>
        <translation>Las secciones de la basa, de abajo arriba. Déjelo vacío si no hay basa.</translation>
    </message>
    <message>
        <source>The next size down (Page Down)</source>
        <translation>La medida inferior siguiente (Av Pág)</translation>
    </message>
    <message>
        <source>The next size up (Page Up)</source>
        <translation>La medida superior siguiente (Re Pág)</translation>
    </message>
    <message>
        <source>Thicker</source>
        <translation>Mayor</translation>
    </message>
    <message>
        <source>Thinner</source>
        <translation>Menor</translation>
    </message>
    <message>
        <source>Type a set-up</source>
        <translation>Escribir un esquema</translation>
    </message>
    <message>
        <source>Type the sizes, or drag a cut in the diagram. There, the arrow keys pick a part, and with Shift they move its row.</source>
        <translation>Escriba las medidas o arrastre un corte en el diagrama. Allí, las flechas eligen una parte y, con Mayús, mueven su fila.</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.best_panel</name>
    <message>
        <source>Back to the search</source>
        <translation>Volver a la búsqueda</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Mejor hallado</translation>
    </message>
    <message>
        <source>Best set-up</source>
        <translation>Mejor esquema</translation>
    </message>
    <message>
        <source>Drop this class’s own set-up. Undo brings it back.</source>
        <translation>Descartar el esquema propio de esta clase. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Saw this class to these cuts from now on, in place of yours</source>
        <translation>Aserrar esta clase con estos cortes en adelante, en vez de los suyos</translation>
    </message>
    <message>
        <source>Yours is as good</source>
        <translation>El suyo empata</translation>
    </message>
    <message>
        <source>Yours: {change}</source>
        <translation>El suyo: {change}</translation>
    </message>
    <message>
        <source>{amount} a log</source>
        <translation>{amount} por troza</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.editing</name>
    <message>
        <source>Add to the set-up</source>
        <translation>Añadir al esquema</translation>
    </message>
    <message>
        <source>Change a size in the set-up</source>
        <translation>Cambiar una medida del esquema</translation>
    </message>
    <message>
        <source>Drag a cut</source>
        <translation>Arrastrar un corte</translation>
    </message>
    <message>
        <source>Move the set-up</source>
        <translation>Mover el esquema</translation>
    </message>
    <message>
        <source>Remove from the set-up</source>
        <translation>Quitar del esquema</translation>
    </message>
</context>
<context>
    <name>ui.diagram.own_setup.overlay</name>
    <message>
        <source>Cuts of the set-up</source>
        <translation>Cortes del esquema</translation>
    </message>
</context>
<context>
    <name>ui.diagram.strips</name>
    <message>
        <source>Back to the whole pattern (Esc)</source>
        <translation>Volver al patrón completo (Esc)</translation>
    </message>
    <message>
        <source>Cut {number} of {count}</source>
        <translation>Corte {number} de {count}</translation>
    </message>
    <message>
        <source>Next cut (right arrow key)</source>
        <translation>Corte siguiente (flecha derecha)</translation>
    </message>
    <message>
        <source>Previous cut (left arrow key)</source>
        <translation>Corte anterior (flecha izquierda)</translation>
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
        <translation>Patrón completo</translation>
    </message>
</context>
<context>
    <name>ui.diagram.tab</name>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>This pattern cannot be shown</source>
        <translation>Este patrón no se puede mostrar</translation>
    </message>
    <message>
        <source>Your set-up cannot be sawn</source>
        <translation>Su esquema no se puede aserrar</translation>
    </message>
</context>
<context>
    <name>ui.diagram.view_bar</name>
    <message>
        <source>Cut numbers</source>
        <translation>N.º de corte</translation>
    </message>
    <message>
        <source>Draw the rings, and write on each board the angle at which they cross it</source>
        <translation>Dibuja los anillos de crecimiento y escribe en cada tabla el ángulo con que la cruzan</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Growth rings</source>
        <translation>Anillos</translation>
    </message>
    <message>
        <source>Show all of it (F, or a double click)</source>
        <translation>Mostrar todo (F, o doble clic)</translation>
    </message>
    <message>
        <source>Type or drag your own cuts for this class (Ctrl+U)</source>
        <translation>Escriba o arrastre sus propios cortes para esta clase (Ctrl+U)</translation>
    </message>
    <message>
        <source>Zoom in (plus key, or the wheel)</source>
        <translation>Acercar (tecla más, o la rueda)</translation>
    </message>
    <message>
        <source>Zoom out (minus key, or the wheel)</source>
        <translation>Alejar (tecla menos, o la rueda)</translation>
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
        <translation>Todas las piezas están desactivadas</translation>
    </message>
    <message>
        <source>Cut {number} at {words}</source>
        <translation>Corte {number} a {words}</translation>
    </message>
    <message>
        <source>Even {piece} is too large for it with this method. Add a smaller piece, or use a larger log.</source>
        <translation>Incluso {piece} le queda grande con este método. Añada una pieza menor, o use una troza mayor.</translation>
    </message>
    <message>
        <source>Faces {narrow} and {wide} wide at mid-length</source>
        <translation>Caras de {narrow} y {wide} de ancho a la mitad del largo</translation>
    </message>
    <message>
        <source>Found by three-phase. The exact search may give more.</source>
        <translation>Hallado en tres fases. La búsqueda exacta puede dar más.</translation>
    </message>
    <message>
        <source>Has wane, within what the piece allows</source>
        <translation>Tiene gema, dentro de lo que admite la pieza</translation>
    </message>
    <message>
        <source>It is shorter than every allowed length. Allow a shorter one, or use a longer log.</source>
        <translation>Es más corta que todos los largos permitidos. Permita uno menor, o use una troza más larga.</translation>
    </message>
    <message>
        <source>It starts again at your next change.</source>
        <translation>Se reanuda con su próximo cambio.</translation>
    </message>
    <message>
        <source>No board that fits it earns more than its cuts cost and its chips would fetch.</source>
        <translation>Ninguna tabla que cabe en ella rinde más de lo que cuestan sus cortes y valdrían sus astillas.</translation>
    </message>
    <message>
        <source>No logs yet</source>
        <translation>Aún no hay trozas</translation>
    </message>
    <message>
        <source>No piece fits any of its flitches or slices.</source>
        <translation>Ninguna pieza cabe en sus tablones o secciones.</translation>
    </message>
    <message>
        <source>No pieces yet</source>
        <translation>Aún no hay piezas</translation>
    </message>
    <message>
        <source>Proved the best for this method.</source>
        <translation>Es el mejor posible con este método.</translation>
    </message>
    <message>
        <source>Rings at {angle}°: flatsawn</source>
        <translation>Anillos a {angle}°: tangencial</translation>
    </message>
    <message>
        <source>Rings at {angle}°: quartersawn</source>
        <translation>Anillos a {angle}°: radial</translation>
    </message>
    <message>
        <source>Sawn as {size}</source>
        <translation>Aserrada a {size}</translation>
    </message>
    <message>
        <source>Starts {distance} from the small end</source>
        <translation>Empieza a {distance} del extremo menor</translation>
    </message>
    <message>
        <source>Still looking for a better pattern…</source>
        <translation>Aún se busca un patrón mejor…</translation>
    </message>
    <message>
        <source>The best found before the search stopped.</source>
        <translation>El mejor hallado antes de detener la búsqueda.</translation>
    </message>
    <message>
        <source>The best found, though not proved best.</source>
        <translation>El mejor hallado; puede haber uno mejor.</translation>
    </message>
    <message>
        <source>The margin leaves out pieces with no price: {letters}.</source>
        <translation>El margen no cuenta las piezas sin precio: {letters}.</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>La búsqueda se detuvo</translation>
    </message>
    <message>
        <source>Tick at least one in the table of pieces.</source>
        <translation>Marque al menos una en la lista de piezas.</translation>
    </message>
    <message>
        <source>Type a diameter and a length in the table of log classes.</source>
        <translation>Escriba un diámetro y un largo en la lista de clases de trozas.</translation>
    </message>
    <message>
        <source>Type or paste the sizes that you sell in the table of pieces.</source>
        <translation>Escriba o pegue en la lista de piezas las medidas que vende.</translation>
    </message>
    <message>
        <source>Your own pick. It is the one that prints.</source>
        <translation>Su elección. Es el que se imprime.</translation>
    </message>
    <message>
        <source>Your own set-up. It is the one that prints.</source>
        <translation>Su propio esquema. Es el que se imprime.</translation>
    </message>
    <message>
        <source>Your set-up gives no board</source>
        <translation>Su esquema no da ninguna tabla</translation>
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
        <translation>Cambiar “{setting}”</translation>
    </message>
    <message>
        <source>Still in use: {value}</source>
        <translation>Sigue en uso: {value}</translation>
    </message>
</context>
<context>
    <name>ui.forms.job_dialog</name>
    <message>
        <source>Board prices and log costs are columns of their tables.</source>
        <translation>Los precios de tablas y trozas van en sus listas.</translation>
    </message>
    <message>
        <source>Change the job and prices</source>
        <translation>Cambiar el trabajo y los precios</translation>
    </message>
    <message>
        <source>Chips sell for, per solid {unit}</source>
        <translation>Precio de astillas, por {unit} sólido</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Job name</source>
        <translation>Nombre del trabajo</translation>
    </message>
    <message>
        <source>Mill</source>
        <translation>Aserradero</translation>
    </message>
    <message>
        <source>Sawdust sells for, per solid {unit}</source>
        <translation>Precio del aserrín, por {unit} sólido</translation>
    </message>
    <message>
        <source>Sawing costs, per cut of the main saw</source>
        <translation>Costo de aserrado, por corte de la sierra principal</translation>
    </message>
    <message>
        <source>Sawing costs, per log</source>
        <translation>Costo de aserrado, por troza</translation>
    </message>
    <message>
        <source>Sawing costs, per {unit} of log</source>
        <translation>Costo de aserrado, por {unit} de troza</translation>
    </message>
    <message>
        <source>Such as $, R$ or €</source>
        <translation>Como $, R$ o €</translation>
    </message>
</context>
<context>
    <name>ui.forms.machine_chooser</name>
    <message>
        <source>Change the machine</source>
        <translation>Cambiar la máquina</translation>
    </message>
    <message>
        <source>Fills in typical kerfs and limits, which More settings shows. New jobs start with this machine.</source>
        <translation>Rellena cortes y límites típicos, que se ven en Más ajustes. Los trabajos nuevos empiezan con esta máquina.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Our own machine</source>
        <translation>Nuestra máquina</translation>
    </message>
</context>
<context>
    <name>ui.forms.saw_details</name>
    <message>
        <source>A block ripped from a flitch may be cut down to thinner pieces.</source>
        <translation>Un bloque canteado de un tablón puede cortarse en piezas más delgadas.</translation>
    </message>
    <message>
        <source>A second saw</source>
        <translation>Una segunda sierra</translation>
    </message>
    <message>
        <source>Band mill: height above the bed</source>
        <translation>Cinta: altura sobre la bancada</translation>
    </message>
    <message>
        <source>Boards stay this far inside the wood, to allow for uneven logs.</source>
        <translation>Las tablas quedan a esta distancia de la corteza, por las trozas irregulares.</translation>
    </message>
    <message>
        <source>Carriage: distance from the knees</source>
        <translation>Carro: desde las escuadras</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>How near the blade can come to the bed or the knees and still clear the dogs.</source>
        <translation>Cuánto puede acercarse la hoja a la bancada o a las escuadras sin tocar las garras.</translation>
    </message>
    <message>
        <source>Says from where the sheets measure each setting.</source>
        <translation>Indica desde dónde miden las hojas cada cota.</translation>
    </message>
    <message>
        <source>The finest mark on the main saw’s scale. Boards may come out this much over.</source>
        <translation>La marca más fina de la escala de la sierra principal. Las tablas pueden salir con ese exceso.</translation>
    </message>
    <message>
        <source>The kerf of that saw.</source>
        <translation>El ancho de corte de esa sierra.</translation>
    </message>
    <message>
        <source>The kerf of the cuts that split the log in four. Leave it empty if it is the same.</source>
        <translation>El ancho de los cortes que dividen la troza en cuatro. Déjelo vacío si es el mismo.</translation>
    </message>
    <message>
        <source>The left of the pattern mirrors the right, as twin and gang saws need.</source>
        <translation>La izquierda del patrón refleja la derecha, como exigen las sierras gemelas y múltiples.</translation>
    </message>
    <message>
        <source>The main saw</source>
        <translation>La sierra principal</translation>
    </message>
    <message>
        <source>The most boards that the edger rips from one flitch: its blades, less one.</source>
        <translation>El máximo de tablas que la canteadora saca de un tablón: sus hojas, menos una.</translation>
    </message>
    <message>
        <source>The most flitches on each side of the cant.</source>
        <translation>El máximo de tablones a cada lado de la basa.</translation>
    </message>
    <message>
        <source>The most wood and bark that passes between the main saw’s guides.</source>
        <translation>El máximo de madera y corteza que pasa entre las guías de la sierra principal.</translation>
    </message>
    <message>
        <source>The saw that slices cants, and rips what the edger cannot take.</source>
        <translation>La sierra que corta las basas y cantea lo que la canteadora no admite.</translation>
    </message>
    <message>
        <source>The thickest flitch that the edger takes. Type 0 if there is no edger.</source>
        <translation>El tablón más grueso que admite la canteadora. Escriba 0 si no hay canteadora.</translation>
    </message>
    <message>
        <source>The widest cant that the second saw takes.</source>
        <translation>La basa más ancha que admite la segunda sierra.</translation>
    </message>
    <message>
        <source>Three-phase is the older, published method. It is here for comparison.</source>
        <translation>El de tres fases es el algoritmo publicado, más antiguo. Está aquí para comparar.</translation>
    </message>
    <message>
        <source>Twin or gang: from the centre line</source>
        <translation>Gemela o múltiple: desde el eje</translation>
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
        <translation>Indique el costo de un corte en Editar &gt; Trabajo y precios.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>No piece has a price yet, so volume decides.</source>
        <translation>Ninguna pieza tiene precio aún, así que decide el volumen.</translation>
    </message>
    <message>
        <source>Rip kerf</source>
        <translation>Corte de canteado</translation>
    </message>
    <message>
        <source>The kerf of every later cut. Leave it empty if it is the same.</source>
        <translation>El ancho de todos los cortes posteriores. Déjelo vacío si es el mismo.</translation>
    </message>
    <message>
        <source>The most profit</source>
        <translation>El mayor beneficio</translation>
    </message>
    <message>
        <source>The most value</source>
        <translation>Mayor valor</translation>
    </message>
    <message>
        <source>The most volume</source>
        <translation>Mayor volumen</translation>
    </message>
    <message>
        <source>The width of wood that the blade takes, in the first cuts through the log.</source>
        <translation>El ancho de madera que consume la sierra en los primeros cortes de la troza.</translation>
    </message>
    <message>
        <source>What makes one pattern better than another. Value needs prices in the piece table. Profit also counts chips, sawdust and the cost of each cut, from Edit &gt; Job and prices.</source>
        <translation>Lo que hace un patrón mejor que otro. El valor necesita precios en la lista de piezas. El beneficio cuenta además astillas, aserrín y el costo de cada corte, de Editar &gt; Trabajo y precios.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.autosave</name>
    <message>
        <source>Ask me next time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Restore my work</source>
        <translation>Recuperar mi trabajo</translation>
    </message>
    <message>
        <source>SawDesk cannot keep a safety copy, so save often. {cause}</source>
        <translation>SawDesk no puede mantener una copia de seguridad, así que guarde a menudo. {cause}</translation>
    </message>
    <message>
        <source>SawDesk closed before your changes to “{job}” were saved.</source>
        <translation>SawDesk se cerró antes de guardar sus cambios en “{job}”.</translation>
    </message>
    <message>
        <source>They were kept as they stood at {time}.</source>
        <translation>Se conservaron tal como estaban el {time}.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.error_log</name>
    <message>
        <source>Something went wrong in SawDesk. Your job is still open, and you can save it.</source>
        <translation>Algo falló en SawDesk. Su trabajo sigue abierto y puede guardarlo.</translation>
    </message>
    <message>
        <source>The details are in {file}. Please send it when you report this.</source>
        <translation>Los detalles están en {file}. Envíe ese archivo cuando informe del problema.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.first_job</name>
    <message>
        <source>Waiting for {file}: its drive or network folder is slow to answer. You can work meanwhile.</source>
        <translation>Esperando {file}: su unidad o carpeta de red tarda en responder. Puede trabajar mientras tanto.</translation>
    </message>
    <message>
        <source>{file} can be opened now.</source>
        <translation>{file} ya se puede abrir.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.job_files</name>
    <message>
        <source>Don&apos;t save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Trabajo nuevo</translation>
    </message>
    <message>
        <source>New jobs will start from this one.</source>
        <translation>Los trabajos nuevos partirán de este.</translation>
    </message>
    <message>
        <source>Open a job</source>
        <translation>Abrir un trabajo</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace their changes</source>
        <translation>Reemplazar los cambios ajenos</translation>
    </message>
    <message>
        <source>Save the changes to “{job}”?</source>
        <translation>¿Guardar los cambios en “{job}”?</translation>
    </message>
    <message>
        <source>Save the job</source>
        <translation>Guardar el trabajo</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Saved in {file}</source>
        <translation>Guardado en {file}</translation>
    </message>
    <message>
        <source>SawDesk jobs</source>
        <translation>Trabajos de SawDesk</translation>
    </message>
    <message>
        <source>Start every new job with these pieces, logs, saw settings and prices?</source>
        <translation>¿Empezar cada trabajo nuevo con estas piezas, trozas, ajustes de la sierra y precios?</translation>
    </message>
    <message>
        <source>The new job could not be started.</source>
        <translation>No se pudo iniciar el trabajo nuevo.</translation>
    </message>
    <message>
        <source>The quantities are left out. This replaces any that you kept before.</source>
        <translation>Se omiten las cantidades. Esto reemplaza lo que haya guardado antes.</translation>
    </message>
    <message>
        <source>There is already a file called {file}.</source>
        <translation>Ya existe un archivo llamado {file}.</translation>
    </message>
    <message>
        <source>Your work is still open, and any earlier file is as it was. Try Save as.</source>
        <translation>Su trabajo sigue abierto, y el archivo anterior, si lo había, está como antes. Pruebe Guardar como.</translation>
    </message>
    <message>
        <source>{file} was changed by someone else after you opened it.</source>
        <translation>Otra persona cambió {file} después de que usted lo abriera.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.slow_disks</name>
    <message>
        <source>The drive or network folder does not answer. Check the connection and try again.</source>
        <translation>La unidad o la carpeta de red no responde. Revise la conexión y vuelva a intentarlo.</translation>
    </message>
</context>
<context>
    <name>ui.keeping.starting_jobs</name>
    <message>
        <source>Band mill, inches (made-up prices)</source>
        <translation>Sierra de cinta, pulgadas (precios ficticios)</translation>
    </message>
    <message>
        <source>Catalogue of 40 sizes (made-up prices)</source>
        <translation>Catálogo de 40 medidas (precios ficticios)</translation>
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
        <translation>Roble: anchos variables y cantos naturales (precios ficticios)</translation>
    </message>
    <message>
        <source>Pine tally with a typed set-up</source>
        <translation>Trozas de pino con un esquema escrito</translation>
    </message>
    <message>
        <source>Portable band mill, no edger (made-up prices)</source>
        <translation>Aserradero portátil de cinta, sin canteadora (precios ficticios)</translation>
    </message>
    <message>
        <source>Spruce stems from a harvester (made-up prices)</source>
        <translation>Fustes de abeto de una cosechadora (precios ficticios)</translation>
    </message>
    <message>
        <source>Spruce tally from a harvester (made-up prices)</source>
        <translation>Trozas de abeto de una cosechadora (precios ficticios)</translation>
    </message>
    <message>
        <source>Tapered, oval and bent spruce (made-up prices)</source>
        <translation>Abeto cónico, ovalado y curvo (precios ficticios)</translation>
    </message>
    <message>
        <source>Timber frame from numbered logs (made-up prices)</source>
        <translation>Entramado de madera con trozas numeradas (precios ficticios)</translation>
    </message>
</context>
<context>
    <name>ui.main_window</name>
    <message>
        <source>One job is open at a time, so only {file} was opened.</source>
        <translation>Solo hay un trabajo abierto a la vez, así que solo se abrió {file}.</translation>
    </message>
</context>
<context>
    <name>ui.order.plan_view</name>
    <message>
        <source>Boards from each</source>
        <translation>Tablas por unidad</translation>
    </message>
</context>
<context>
    <name>ui.order.tab</name>
    <message>
        <source>Change the aim of the plan</source>
        <translation>Cambiar el objetivo del plan</translation>
    </message>
    <message>
        <source>Each pattern is a change of the saw’s set-up.</source>
        <translation>Cada patrón es un cambio de ajuste de la sierra.</translation>
    </message>
    <message>
        <source>Fewer patterns</source>
        <translation>Menos patrones</translation>
    </message>
    <message>
        <source>Find the plan with fewest patterns that is within half a percent of the best.</source>
        <translation>Busca el plan con menos patrones que queda a medio por ciento o menos del mejor.</translation>
    </message>
    <message>
        <source>Finding logs for the missing boards…</source>
        <translation>Buscando trozas para las tablas faltantes…</translation>
    </message>
    <message>
        <source>Finding patterns…</source>
        <translation>Buscando patrones…</translation>
    </message>
    <message>
        <source>Finding side lumber…</source>
        <translation>Buscando tablas laterales…</translation>
    </message>
    <message>
        <source>Fitting the order to whole logs…</source>
        <translation>Ajustando el pedido a trozas enteras…</translation>
    </message>
    <message>
        <source>Keeping to the limit on patterns…</source>
        <translation>Respetando el límite de patrones…</translation>
    </message>
    <message>
        <source>Limit the patterns</source>
        <translation>Limitar los patrones</translation>
    </message>
    <message>
        <source>Most patterns</source>
        <translation>Máximo de patrones</translation>
    </message>
    <message>
        <source>No plan with fewer patterns was found within half a percent of the best.</source>
        <translation>No se halló un plan con menos patrones a medio por ciento o menos del mejor.</translation>
    </message>
    <message>
        <source>Nothing is ordered yet. Type a quantity for each piece in the table of pieces.</source>
        <translation>Aún no hay pedido. Escriba la cantidad de cada pieza en la lista de piezas.</translation>
    </message>
    <message>
        <source>Nothing sells yet. Type a price for each piece in the table of pieces.</source>
        <translation>Aún no se vende nada. Escriba un precio para cada pieza en la lista de piezas.</translation>
    </message>
    <message>
        <source>OUT OF DATE: the job has been edited since. This is the plan as it was made.</source>
        <translation>DESACTUALIZADO: el trabajo se modificó después. Este es el plan tal como se hizo.</translation>
    </message>
    <message>
        <source>Out of date: the job has been edited since this plan was made. Plan the order again.</source>
        <translation>Desactualizado: el trabajo se modificó después de este plan. Planifique de nuevo el pedido.</translation>
    </message>
    <message>
        <source>Out of date: this plan stays until the new one is ready.</source>
        <translation>Desactualizado: este plan queda hasta que el nuevo esté listo.</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>Planificar para</translation>
    </message>
    <message>
        <source>Planning the order…</source>
        <translation>Planificando el pedido…</translation>
    </message>
    <message>
        <source>Press “Plan the order” to find which logs in stock to saw, and how, for the greatest margin at today’s prices. Whatever is ordered is made first.</source>
        <translation>Pulse “Planificar el pedido” para saber qué trozas en existencias aserrar, y cómo, para el mayor margen a los precios de hoy. Lo pedido se hace primero.</translation>
    </message>
    <message>
        <source>Press “Plan the order” to find which logs to saw, and how, so that the quantities in the table of pieces are made from the stock at the least cost.</source>
        <translation>Pulse “Planificar el pedido” para saber qué trozas aserrar, y cómo, para producir con las existencias las cantidades de la lista de piezas al menor costo.</translation>
    </message>
    <message>
        <source>Saw side lumber too</source>
        <translation>Aserrar también las laterales</translation>
    </message>
    <message>
        <source>Some pieces have a price but no order. The same logs may give them as side lumber.</source>
        <translation>Algunas piezas tienen precio pero no pedido. Las mismas trozas pueden darlas como tablas laterales.</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far.</source>
        <translation>Detener y conservar el mejor plan hasta ahora.</translation>
    </message>
    <message>
        <source>The plan is still being worked out. Wait for it, or press Cancel.</source>
        <translation>El plan aún se está calculando. Espere, o pulse Cancelar.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press “Plan the order” first.</source>
        <translation>Aún no hay plan. Pulse primero “Planificar el pedido”.</translation>
    </message>
    <message>
        <source>This plan is too large to be saved with the job. Export it to keep it.</source>
        <translation>Este plan es demasiado grande para guardarse con el trabajo. Expórtelo para conservarlo.</translation>
    </message>
    <message>
        <source>Trying fewer patterns…</source>
        <translation>Probando con menos patrones…</translation>
    </message>
    <message>
        <source>{stage} Best so far: {amount}</source>
        <translation>{stage} Mejor hasta ahora: {amount}</translation>
    </message>
</context>
<context>
    <name>ui.output.actions</name>
    <message>
        <source>A CSV file holds one table. Which one?</source>
        <translation>Un archivo CSV contiene una sola lista. ¿Cuál?</translation>
    </message>
    <message>
        <source>A table as CSV…</source>
        <translation>Una lista como CSV…</translation>
    </message>
    <message>
        <source>Copy diagram</source>
        <translation>Copiar el diagrama</translation>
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
        <translation>Abra primero la pestaña Diagrama: se exporta el diagrama que aparece allí.</translation>
    </message>
    <message>
        <source>Print preview…</source>
        <translation>Vista previa de impresión…</translation>
    </message>
    <message>
        <source>Tables as an Excel workbook…</source>
        <translation>Listas como libro de Excel…</translation>
    </message>
    <message>
        <source>The diagram is on the clipboard.</source>
        <translation>El diagrama está en el portapapeles.</translation>
    </message>
    <message>
        <source>This tab has no finished result to print or export yet.</source>
        <translation>Esta pestaña aún no tiene un resultado listo para imprimir o exportar.</translation>
    </message>
</context>
<context>
    <name>ui.output.destinations</name>
    <message>
        <source>CSV table</source>
        <translation>Lista CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>No printer is installed on this computer. Save a PDF, and print it from another one.</source>
        <translation>No hay impresora instalada en este equipo. Guarde un PDF e imprímalo desde otro.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>There are no pages with those numbers.</source>
        <translation>No hay páginas con esos números.</translation>
    </message>
    <message>
        <source>{file} exists already.</source>
        <translation>{file} ya existe.</translation>
    </message>
</context>
<context>
    <name>ui.output.errand</name>
    <message>
        <source>Preparing the output…</source>
        <translation>Preparando la salida…</translation>
    </message>
</context>
<context>
    <name>ui.output.options</name>
    <message>
        <source>A saw sheet for each class</source>
        <translation>Una hoja de corte por clase</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientación</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Show money</source>
        <translation>Mostrar importes</translation>
    </message>
    <message>
        <source>Sideways</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The classes ticked below</source>
        <translation>Las clases marcadas abajo</translation>
    </message>
    <message>
        <source>The selected class</source>
        <translation>La clase seleccionada</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>Qué imprimir</translation>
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
        <translation>Página siguiente</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Preparing the pages…</source>
        <translation>Preparando las páginas…</translation>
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
        <translation>Vista previa de impresión</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Guardar PDF…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Enviado a la impresora.</translation>
    </message>
    <message>
        <source>The search was stopped: these are the best patterns that it had found.</source>
        <translation>La búsqueda se detuvo: estos son los mejores patrones que había hallado.</translation>
    </message>
    <message>
        <source>Tick at least one log class.</source>
        <translation>Marque al menos una clase de trozas.</translation>
    </message>
</context>
<context>
    <name>ui.output.saw_sheets</name>
    <message>
        <source>The pattern for {log} is still being searched for. Wait for it, or stop the search.</source>
        <translation>Aún se busca el patrón para {log}. Espere, o detenga la búsqueda.</translation>
    </message>
    <message>
        <source>There is nothing to print or export yet. Add a log class first.</source>
        <translation>Aún no hay nada que imprimir o exportar. Añada primero una clase de trozas.</translation>
    </message>
    <message>
        <source>{log} has no pattern, as the search was stopped. Start it again.</source>
        <translation>{log} no tiene patrón, pues la búsqueda se detuvo. Iníciela de nuevo.</translation>
    </message>
</context>
<context>
    <name>ui.start_failure</name>
    <message>
        <source>SawDesk cannot open its window on this screen. Check DISPLAY and QT_QPA_PLATFORM.</source>
        <translation>SawDesk no puede abrir su ventana en esta pantalla. Revise DISPLAY y QT_QPA_PLATFORM.</translation>
    </message>
    <message>
        <source>SawDesk needs some system libraries that are missing. On Debian or Ubuntu, run:</source>
        <translation>Faltan bibliotecas del sistema que SawDesk necesita. En Debian o Ubuntu, ejecute:</translation>
    </message>
</context>
<context>
    <name>ui.stems.cuts_page</name>
    <message>
        <source>This part is not sawn.</source>
        <translation>Esta parte no se asierra.</translation>
    </message>
</context>
<context>
    <name>ui.stems.import_dialog</name>
    <message>
        <source>Add the stems</source>
        <translation>Añadir los fustes</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Como se leyó</translation>
    </message>
    <message>
        <source>Diameters in</source>
        <translation>Diámetros en</translation>
    </message>
    <message>
        <source>Harvester files and spreadsheets</source>
        <translation>Archivos de cosechadora y hojas de cálculo</translation>
    </message>
    <message>
        <source>Import stems</source>
        <translation>Importar fustes</translation>
    </message>
    <message>
        <source>Pasted stems</source>
        <translation>Fustes pegados</translation>
    </message>
    <message>
        <source>Places in</source>
        <translation>Posiciones en</translation>
    </message>
    <message>
        <source>Replace the job’s stems</source>
        <translation>Reemplazar los fustes del trabajo</translation>
    </message>
    <message>
        <source>Stems: {count}.</source>
        <translation>Fustes: {count}.</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy the stems in your spreadsheet first.</source>
        <translation>No hay nada que pegar. Copie antes los fustes en su hoja de cálculo.</translation>
    </message>
</context>
<context>
    <name>ui.stems.rules_bar</name>
    <message>
        <source>A list, or a range such as 3-5.4 by 0.3.</source>
        <translation>Una lista, o un rango como 3-5,4 paso 0,3.</translation>
    </message>
    <message>
        <source>Each log is cut this much longer than its length.</source>
        <translation>Cada troza se corta con este exceso sobre su largo.</translation>
    </message>
    <message>
        <source>For pulp or firewood, under bark. It counts where the job goes by value or profit.</source>
        <translation>Precio para pulpa o leña, sin corteza. Cuenta cuando el trabajo busca valor o ganancia.</translation>
    </message>
    <message>
        <source>Least top</source>
        <translation>Punta mínima</translation>
    </message>
    <message>
        <source>Log lengths</source>
        <translation>Largos de troza</translation>
    </message>
    <message>
        <source>Pulp price</source>
        <translation>Pulpa</translation>
    </message>
    <message>
        <source>The least diameter of a log’s small end, over bark.</source>
        <translation>El diámetro mínimo del extremo menor de una troza, con corteza.</translation>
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
        <translation>Añadir un fuste</translation>
    </message>
    <message>
        <source>Edit a stem</source>
        <translation>Editar un fuste</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>Termina en</translation>
    </message>
    <message>
        <source>Forced cut</source>
        <translation>Corte obligado</translation>
    </message>
    <message>
        <source>From the butt</source>
        <translation>Desde la base</translation>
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
        <translation>Ninguna troza incluye pudrición o torcedura, ni cruza un corte obligado.</translation>
    </message>
    <message>
        <source>Over bark. The butt and the top are enough. The Insert key adds a row.</source>
        <translation>Con corteza. Bastan la base y la punta. La tecla Insert añade una fila.</translation>
    </message>
    <message>
        <source>{table}, row {row}: {cause}</source>
        <translation>{table}, fila {row}: {cause}</translation>
    </message>
</context>
<context>
    <name>ui.stems.stem_panel</name>
    <message>
        <source>A cut at {place} loses {loss}.</source>
        <translation>Pérdida con un corte en {place}: {loss}.</translation>
    </message>
    <message>
        <source>Clear the mark from {start} to {end}</source>
        <translation>Borrar la marca de {start} a {end}</translation>
    </message>
    <message>
        <source>Cut at {place}</source>
        <translation>Cortar en {place}</translation>
    </message>
    <message>
        <source>Drag a cut to see what it loses. Drag along the stem to mark rot or a crook.</source>
        <translation>Arrastre un corte para ver cuánto pierde. Arrastre a lo largo del fuste para marcar un defecto.</translation>
    </message>
    <message>
        <source>Draw thicker</source>
        <translation>Dibujar más grueso</translation>
    </message>
    <message>
        <source>Free the cut at {place}</source>
        <translation>Liberar el corte en {place}</translation>
    </message>
    <message>
        <source>Free the cuts</source>
        <translation>Liberar los cortes</translation>
    </message>
    <message>
        <source>Keys: ← and → pick a log, Shift with them moves its cut, Enter keeps it.</source>
        <translation>Teclas: ← y → eligen una troza, con Mayús mueven su corte, e Intro lo conserva.</translation>
    </message>
    <message>
        <source>Mark a crook from {start} to {end}</source>
        <translation>Marcar torcedura de {start} a {end}</translation>
    </message>
    <message>
        <source>Mark rot from {start} to {end}</source>
        <translation>Marcar pudrición de {start} a {end}</translation>
    </message>
    <message>
        <source>Measures and marks…</source>
        <translation>Medidas y marcas…</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>Mover un corte</translation>
    </message>
    <message>
        <source>The forced cuts lose {loss}.</source>
        <translation>Pérdida con los cortes obligados: {loss}.</translation>
    </message>
</context>
<context>
    <name>ui.stems.tab</name>
    <message>
        <source>Add or delete stems</source>
        <translation>Añadir o eliminar</translation>
    </message>
    <message>
        <source>Delete stems</source>
        <translation>Eliminar fustes</translation>
    </message>
    <message>
        <source>Delete the selected stems</source>
        <translation>Eliminar los fustes seleccionados</translation>
    </message>
    <message>
        <source>Give SawDesk your tree stems, and it finds the cuts whose logs saw into the most.</source>
        <translation>Indique sus fustes, y SawDesk encuentra los cortes cuyas trozas más rinden en la sierra.</translation>
    </message>
    <message>
        <source>Keep the others</source>
        <translation>Conservar las otras</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Reemplazarlas</translation>
    </message>
    <message>
        <source>Send logs to the tally</source>
        <translation>Enviar trozas al listado</translation>
    </message>
    <message>
        <source>Stopped after {done} of {count} stems.</source>
        <translation>Detenido tras {done} de {count} fustes.</translation>
    </message>
    <message>
        <source>The stems are not all bucked yet. Let that finish, and try again.</source>
        <translation>Aún no se han trozado todos los fustes. Deje que termine e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The tally has other logs already: {count}.</source>
        <translation>El listado ya tiene otras trozas: {count}.</translation>
    </message>
    <message>
        <source>Type a stem…</source>
        <translation>Escribir un fuste…</translation>
    </message>
</context>
<context>
    <name>ui.tables.clipboard</name>
    <message>
        <source>Pasted text</source>
        <translation>Texto pegado</translation>
    </message>
</context>
<context>
    <name>ui.tables.commands</name>
    <message>
        <source>Add a row</source>
        <translation>Añadir una fila</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy table with headings</source>
        <translation>Copiar la lista con encabezados</translation>
    </message>
    <message>
        <source>Cut cells</source>
        <translation>Cortar celdas</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>Duplicar filas</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>Sort largest first</source>
        <translation>Ordenar de mayor a menor</translation>
    </message>
    <message>
        <source>Sort smallest first</source>
        <translation>Ordenar de menor a mayor</translation>
    </message>
</context>
<context>
    <name>ui.tables.harvest_dialog</name>
    <message>
        <source>A tally holds at most {limit}.</source>
        <translation>Un listado admite como máximo {limit}.</translation>
    </message>
    <message>
        <source>Logs ticked: {count} of {all}.</source>
        <translation>Trozas marcadas: {count} de {all}.</translation>
    </message>
    <message>
        <source>Product {number}</source>
        <translation>Producto {number}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Species and product</source>
        <translation>Especie y producto</translation>
    </message>
    <message>
        <source>Tick the species and products that go to the saw.</source>
        <translation>Marque las especies y los productos que van a la sierra.</translation>
    </message>
    <message>
        <source>Unclassified</source>
        <translation>Sin clasificar</translation>
    </message>
</context>
<context>
    <name>ui.tables.helpers</name>
    <message>
        <source>12 to 20 by 2</source>
        <translation>12 a 20 cada 2</translation>
    </message>
    <message>
        <source>30 to 40 cm by 2</source>
        <translation>30 a 40 cm cada 2</translation>
    </message>
    <message>
        <source>Add a range of log classes</source>
        <translation>Añadir un rango de clases de trozas</translation>
    </message>
    <message>
        <source>Allowance on thickness</source>
        <translation>Holgura en el espesor</translation>
    </message>
    <message>
        <source>Allowance on width</source>
        <translation>Holgura en el ancho</translation>
    </message>
    <message>
        <source>An allowance cannot be negative.</source>
        <translation>La holgura no puede ser negativa.</translation>
    </message>
    <message>
        <source>Boards are sawn oversize, so that they still have their sold size after drying and planing. The sawn size is the one that shrinks to the sold size plus the allowance.</source>
        <translation>Las tablas se asierran con sobremedida, para que conserven su medida comercial tras el secado y el cepillado. La medida aserrada es la que, al contraerse, da la medida comercial más la holgura.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Rellenar</translation>
    </message>
    <message>
        <source>Fill sawn sizes</source>
        <translation>Rellenar medidas aserradas</translation>
    </message>
    <message>
        <source>Make one log class for each diameter of a range or a list.</source>
        <translation>Crea una clase de trozas por cada diámetro de un rango o una lista.</translation>
    </message>
    <message>
        <source>New classes: {names}</source>
        <translation>Clases nuevas: {names}</translation>
    </message>
    <message>
        <source>Only the selected pieces</source>
        <translation>Solo las piezas seleccionadas</translation>
    </message>
    <message>
        <source>Shrinkage</source>
        <translation>Contracción</translation>
    </message>
    <message>
        <source>Shrinkage must be from 0 to {most} %.</source>
        <translation>La contracción debe estar entre 0 y {most} %.</translation>
    </message>
    <message>
        <source>There are no pieces to fill.</source>
        <translation>No hay piezas que rellenar.</translation>
    </message>
    <message>
        <source>Type the diameters, as in “{example}”.</source>
        <translation>Escriba los diámetros, como en “{example}”.</translation>
    </message>
</context>
<context>
    <name>ui.tables.import_dialog</name>
    <message>
        <source>Add to the table</source>
        <translation>Añadir a la lista</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Como en el archivo</translation>
    </message>
    <message>
        <source>Choose what each column holds, in the box above it.</source>
        <translation>Elija qué contiene cada columna, en el cuadro de encima.</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Importar como</translation>
    </message>
    <message>
        <source>Import log classes</source>
        <translation>Importar clases de trozas</translation>
    </message>
    <message>
        <source>Import pieces</source>
        <translation>Importar piezas</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Omitir las filas ocultas</translation>
    </message>
    <message>
        <source>Lengths in</source>
        <translation>Largos en</translation>
    </message>
    <message>
        <source>Log or board</source>
        <translation>Troza o tabla</translation>
    </message>
    <message>
        <source>Numbers like</source>
        <translation>Números como</translation>
    </message>
    <message>
        <source>Prices per</source>
        <translation>Precios por</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Replace the table</source>
        <translation>Reemplazar la lista</translation>
    </message>
    <message>
        <source>Rows read: {count}.</source>
        <translation>Filas leídas: {count}.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Sizes in</source>
        <translation>Medidas en</translation>
    </message>
    <message>
        <source>Spreadsheets and lists</source>
        <translation>Hojas de cálculo y listas</translation>
    </message>
    <message>
        <source>The sizes name no unit, and some are unlikely in “{unit}”. Choose their unit above.</source>
        <translation>Las medidas no indican su unidad, y algunas son improbables en “{unit}”. Elija su unidad arriba.</translation>
    </message>
    <message>
        <source>With bad cells, to mend in the table: {count}.</source>
        <translation>Con celdas erróneas, por corregir en la lista: {count}.</translation>
    </message>
    <message>
        <source>Yes, it is right as shown</source>
        <translation>Sí, es correcto así</translation>
    </message>
</context>
<context>
    <name>ui.tables.joining</name>
    <message>
        <source>Add to the tally</source>
        <translation>Añadir al listado</translation>
    </message>
    <message>
        <source>Replace the tally</source>
        <translation>Reemplazar el listado</translation>
    </message>
</context>
<context>
    <name>ui.tables.panels</name>
    <message>
        <source>Add a range of log classes…</source>
        <translation>Añadir un rango de clases de trozas…</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Fill sawn sizes…</source>
        <translation>Rellenar medidas aserradas…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>Activar o desactivar</translation>
    </message>
</context>
<context>
    <name>ui.tables.preview</name>
    <message>
        <source>Column {letter}</source>
        <translation>Columna {letter}</translation>
    </message>
    <message>
        <source>In the file: {text}</source>
        <translation>En el archivo: {text}</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
</context>
<context>
    <name>ui.tables.table_model</name>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Edit “{column}”</source>
        <translation>Editar “{column}”</translation>
    </message>
    <message>
        <source>Has no price, so it is not sawn while the aim is the most value.</source>
        <translation>No tiene precio, así que no se asierra mientras el objetivo sea el mayor valor.</translation>
    </message>
    <message>
        <source>Still needed: {columns}.</source>
        <translation>Aún falta: {columns}.</translation>
    </message>
    <message>
        <source>Switch pieces on</source>
        <translation>Activar piezas</translation>
    </message>
    <message>
        <source>as the log</source>
        <translation>el de la troza</translation>
    </message>
</context>
<context>
    <name>ui.tables.wording</name>
    <message>
        <source>A boxed heart keeps the pith in the middle third of both sides, all along the timber.</source>
        <translation>Con el corazón centrado, la médula queda en el tercio central de ambos lados, en toda la pieza.</translation>
    </message>
    <message>
        <source>Boards ordered, or a volume such as 2.5 m³ or 500 bf. Only the order plan uses it.</source>
        <translation>Tablas pedidas, o un volumen como 2,5 m³ o 500 pt. Solo lo usa el plan del pedido.</translation>
    </message>
    <message>
        <source>Diam.</source>
        <translation>Diám.</translation>
    </message>
    <message>
        <source>How fast the diameter grows toward the large end.</source>
        <translation>Cuánto crece el diámetro hacia el extremo mayor.</translation>
    </message>
    <message>
        <source>How much of the thickness each corner may lack. Give the wane on the face too.</source>
        <translation>Cuánto del espesor puede faltar en cada arista. Indique también la gema en la cara.</translation>
    </message>
    <message>
        <source>How much of the width each corner may lack. Give the wane on the edge too.</source>
        <translation>Cuánto del ancho puede faltar en cada arista. Indique también la gema en el canto.</translation>
    </message>
    <message>
        <source>If it is empty, the log has its class’s.</source>
        <translation>Si está vacío, vale el de la clase de la troza.</translation>
    </message>
    <message>
        <source>Leave the name empty, and the log is numbered.</source>
        <translation>Deje el nombre vacío y la troza se numera.</translation>
    </message>
    <message>
        <source>Leave the name empty, and the row is named by its size.</source>
        <translation>Si deja el nombre vacío, la fila toma el nombre de su medida.</translation>
    </message>
    <message>
        <source>Logs in the yard. If it is empty, there are as many as needed.</source>
        <translation>Trozas en el patio. Si está vacío, hay tantas como hagan falta.</translation>
    </message>
    <message>
        <source>Quartersawn boards meet the rings at 45° or more on their wide face, and flatsawn ones at 45° or less.</source>
        <translation>En las tablas radiales los anillos cortan la cara ancha a 45° o más, y en las tangenciales, a 45° o menos.</translation>
    </message>
    <message>
        <source>Random widths are ripped to the least width plus a whole number of these steps.</source>
        <translation>Los anchos variables se cantean al ancho mínimo más un número entero de estos pasos.</translation>
    </message>
    <message>
        <source>Sawn th.</source>
        <translation>Esp. aserr.</translation>
    </message>
    <message>
        <source>Sawn w.</source>
        <translation>Ancho aserr.</translation>
    </message>
    <message>
        <source>Stk.</source>
        <translation>Exist.</translation>
    </message>
    <message>
        <source>The cost of one log.</source>
        <translation>El costo de una troza.</translation>
    </message>
    <message>
        <source>The diameter along the first cuts, divided by the diameter across them. A round log has 1.</source>
        <translation>El diámetro paralelo a los primeros cortes, dividido por el perpendicular a ellos. En una troza redonda es 1.</translation>
    </message>
    <message>
        <source>The diameter at the small end, over bark.</source>
        <translation>El diámetro en el extremo menor, con corteza.</translation>
    </message>
    <message>
        <source>The least distance from the pith, all along the board.</source>
        <translation>La distancia mínima a la médula, a lo largo de toda la tabla.</translation>
    </message>
    <message>
        <source>The length of the log.</source>
        <translation>El largo de la troza.</translation>
    </message>
    <message>
        <source>The lengths that sell: a list, such as 3; 4; 6, or a range, such as 2 to 6 by 1. If it is empty, boards are as long as the log.</source>
        <translation>Los largos que se venden: una lista, como 3; 4; 6, o un rango, como 2 a 6 cada 1. Si está vacío, las tablas tienen el largo de la troza.</translation>
    </message>
    <message>
        <source>The most that sells, the order included. A plan counts boards beyond it as worth nothing.</source>
        <translation>Lo máximo que se vende, incluido el pedido. En el plan, las tablas que lo superan no valen nada.</translation>
    </message>
    <message>
        <source>The selling price, on the volume as sold. One such as 4.50/bf, 3/m, 1/ft or 12 each is turned into this unit.</source>
        <translation>El precio de venta, sobre el volumen comercial. Un precio como 4,50/pt, 3/m o 12 c/u se convierte a esta unidad.</translation>
    </message>
    <message>
        <source>The thickness as it leaves the saw, if that is not the sold thickness.</source>
        <translation>El espesor al salir de la sierra, si no es el comercial.</translation>
    </message>
    <message>
        <source>The thickness as sold. A whole size, such as 50 x 150, fills the width too.</source>
        <translation>El espesor comercial. Una medida completa, como 50 x 150, rellena también el ancho.</translation>
    </message>
    <message>
        <source>The thickness of the bark on each side.</source>
        <translation>El espesor de la corteza a cada lado.</translation>
    </message>
    <message>
        <source>The width as it leaves the saw, if that is not the sold width.</source>
        <translation>El ancho al salir de la sierra, si no es el comercial.</translation>
    </message>
    <message>
        <source>The width as sold. For random widths type a range, such as 4-12, a least width, such as 4+, or RW. For live-edged slabs type live, or 16+ live.</source>
        <translation>El ancho comercial. Para anchos variables, escriba un rango, como 100-300, un ancho mínimo, como 100+, o variable. Para tablones de borde natural, escriba natural o 400+ natural.</translation>
    </message>
    <message>
        <source>Thick.</source>
        <translation>Esp.</translation>
    </message>
    <message>
        <source>Type a number, and the row becomes that many logs.</source>
        <translation>Escriba un número y la fila se convierte en esa cantidad de trozas.</translation>
    </message>
</context>
<context>
    <name>ui.tally.charts</name>
    <message>
        <source>In a class</source>
        <translation>Con clase</translation>
    </message>
    <message>
        <source>Logs by diameter</source>
        <translation>Trozas por diámetro</translation>
    </message>
</context>
<context>
    <name>ui.tally.generator_dialog</name>
    <message>
        <source>Each measure is drawn evenly from its range, and the bark is the class’s. The same seed gives the same logs. They are marked as generated.</source>
        <translation>Cada medida se sortea por igual en su intervalo, y la corteza es la de la clase. La misma semilla da las mismas trozas. Quedan marcadas como generadas.</translation>
    </message>
    <message>
        <source>Generate a tally</source>
        <translation>Generar un listado</translation>
    </message>
    <message>
        <source>Number of logs</source>
        <translation>Número de trozas</translation>
    </message>
    <message>
        <source>Step between lengths</source>
        <translation>Paso entre largos</translation>
    </message>
</context>
<context>
    <name>ui.tally.logs_page</name>
    <message>
        <source>Delete the whole tally</source>
        <translation>Eliminar todo el listado</translation>
    </message>
    <message>
        <source>Each class’s stock becomes the number of the tally’s logs that fall in it.</source>
        <translation>Las existencias de cada clase pasan a ser el número de trozas del listado que caen en ella.</translation>
    </message>
    <message>
        <source>Fill the classes’ stock</source>
        <translation>Llenar las existencias de las clases</translation>
    </message>
    <message>
        <source>Generate a tally…</source>
        <translation>Generar un listado…</translation>
    </message>
    <message>
        <source>Logs: {count}. In no class: {unsorted}.</source>
        <translation>Trozas: {count}. Sin clase: {unsorted}.</translation>
    </message>
    <message>
        <source>Make classes that fit the logs</source>
        <translation>Crear clases para estas trozas</translation>
    </message>
</context>
<context>
    <name>ui.tally.results_page</name>
    <message>
        <source>Not among the sampled logs</source>
        <translation>No está entre las trozas de la muestra</translation>
    </message>
</context>
<context>
    <name>ui.tally.setup_bar</name>
    <message>
        <source>Gives up the class’s own set-up.</source>
        <translation>Abandona el esquema propio de la clase.</translation>
    </message>
    <message>
        <source>Use the best set-up</source>
        <translation>Usar el mejor esquema</translation>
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
        <translation>Anote sus trozas reales y SawDesk halla para cada clase el esquema que más rinde en todas ellas.</translation>
    </message>
    <message>
        <source>Sawing {name}…</source>
        <translation>Aserrando {name}…</translation>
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
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>The simulation is not finished. Let it finish, and try again.</source>
        <translation>La simulación no ha terminado. Deje que termine e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add a class to the table of log classes.</source>
        <translation>Aún no hay nada que simular. Añada una clase a la lista de clases de trozas.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add logs to the tally.</source>
        <translation>Aún no hay nada que simular. Añada trozas al listado.</translation>
    </message>
    <message>
        <source>There is nothing to simulate yet. Add or tick a piece in the table of pieces.</source>
        <translation>Aún no hay nada que simular. Añada o marque una pieza en la lista de piezas.</translation>
    </message>
    <message>
        <source>Type or paste</source>
        <translation>Escribir o pegar</translation>
    </message>
</context>
<context>
    <name>ui.tasks</name>
    <message>
        <source>An unexpected error stopped the work: {cause}</source>
        <translation>Un error inesperado detuvo el cálculo: {cause}</translation>
    </message>
</context>
<context>
    <name>ui.window.guide</name>
    <message>
        <source>A board whose growth rings meet its wide face at 45° or more.</source>
        <translation>Tabla cuyos anillos de crecimiento llegan a su cara ancha a 45° o más.</translation>
    </message>
    <message>
        <source>A list of single logs as they were measured. One set-up saws all those of a class.</source>
        <translation>Una lista de trozas individuales, tal como se midieron. Un solo esquema asierra todas las de una clase.</translation>
    </message>
    <message>
        <source>A size that you sell: one row of the piece table.</source>
        <translation>Una medida que usted vende: una fila de la lista de piezas.</translation>
    </message>
    <message>
        <source>A slice from the first cuts, as thick as a piece. It is then ripped to widths.</source>
        <translation>Sale de los primeros cortes, con el espesor de una pieza. Luego se cantea a los anchos.</translation>
    </message>
    <message>
        <source>A thick block from the first cuts, which is turned a quarter turn and sliced.</source>
        <translation>Un bloque grueso de los primeros cortes, que se gira 90° y se asierra en tablas.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Bucking</source>
        <translation>Trozado</translation>
    </message>
    <message>
        <source>Choose the method</source>
        <translation>Elegir el método</translation>
    </message>
    <message>
        <source>Compare shows what another method, diameter or blade would be worth.</source>
        <translation>Comparar muestra cuánto valdría otro método, diámetro o sierra.</translation>
    </message>
    <message>
        <source>Cutting a ripped block down to one or more thinner pieces.</source>
        <translation>Cortar un bloque canteado en una o más piezas más delgadas.</translation>
    </message>
    <message>
        <source>Cutting a tree’s stem into logs. Each log is cut longer than it is sold, by the trim.</source>
        <translation>Cortar el fuste de un árbol en trozas. Cada troza se corta con la sobremedida además de su largo.</translation>
    </message>
    <message>
        <source>Go to the next part of the window</source>
        <translation>Ir a la siguiente parte de la ventana</translation>
    </message>
    <message>
        <source>How much the diameter grows from the small end toward the large end.</source>
        <translation>Cuánto crece el diámetro del extremo menor al mayor.</translation>
    </message>
    <message>
        <source>If the power fails, SawDesk offers your unsaved work back when it next starts.</source>
        <translation>Si se corta la luz, SawDesk le ofrece recuperar el trabajo sin guardar la próxima vez que se abra.</translation>
    </message>
    <message>
        <source>In a table: add a row, or delete rows</source>
        <translation>En una lista: añadir o eliminar filas</translation>
    </message>
    <message>
        <source>In a table: fill down</source>
        <translation>En una lista: rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Logs that are sawn alike. Its diameter is that of the small end, over bark.</source>
        <translation>Trozas que se asierran igual. Su diámetro es el del extremo menor, con corteza.</translation>
    </message>
    <message>
        <source>On the diagram: step through the cuts</source>
        <translation>En el diagrama: ver corte a corte</translation>
    </message>
    <message>
        <source>One piece, as it is sawn from a log.</source>
        <translation>Cada unidad de una pieza, tal como sale de la troza, sea cual sea su escuadría.</translation>
    </message>
    <message>
        <source>Pith</source>
        <translation>Médula</translation>
    </message>
    <message>
        <source>Print gives the sawyer a sheet for each class, with the cuts in order and a setting for each.</source>
        <translation>Imprimir da al aserrador una hoja por clase, con los cortes en orden y la cota de cada uno.</translation>
    </message>
    <message>
        <source>Quartersawn</source>
        <translation>Corte radial</translation>
    </message>
    <message>
        <source>Resawing</source>
        <translation>Reaserrado</translation>
    </message>
    <message>
        <source>Set the kerf and choose a method. The diagram follows every change: there is nothing to press.</source>
        <translation>Indique el ancho de corte y elija un método. El diagrama sigue cada cambio: no hay que pulsar nada.</translation>
    </message>
    <message>
        <source>Sold and sawn size</source>
        <translation>Medida comercial y aserrada</translation>
    </message>
    <message>
        <source>The centre of the growth rings. A piece can be kept clear of it.</source>
        <translation>El centro de los anillos de crecimiento. Una pieza puede mantenerse alejada de ella.</translation>
    </message>
    <message>
        <source>The log&apos;s height over its width, as the diagram shows it. A round log has 1.</source>
        <translation>La altura de la troza sobre su ancho, como en el diagrama. En una troza redonda es 1.</translation>
    </message>
    <message>
        <source>The next or the previous log class</source>
        <translation>La clase de trozas siguiente o anterior</translation>
    </message>
    <message>
        <source>The tabs, in their order</source>
        <translation>Las pestañas, en su orden</translation>
    </message>
    <message>
        <source>The volume of the boards as sold, over the volume of the log under bark.</source>
        <translation>El volumen comercial de las tablas sobre el volumen de la troza sin corteza.</translation>
    </message>
    <message>
        <source>The width of wood that a cut turns into sawdust.</source>
        <translation>El ancho de madera que un corte convierte en aserrín.</translation>
    </message>
    <message>
        <source>To have every new job begin with your own pieces, logs and saw, keep them from the File menu.</source>
        <translation>Para que cada trabajo nuevo empiece con sus piezas, trozas y sierra, consérvelas desde el menú Archivo.</translation>
    </message>
    <message>
        <source>Type or drag your own set-up</source>
        <translation>Escribir o arrastrar su propio esquema</translation>
    </message>
    <message>
        <source>Type the sizes that you sell under Pieces, or paste them from a spreadsheet.</source>
        <translation>Escriba en Piezas las medidas que vende, o péguelas desde una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Under Log classes, give each class its small-end diameter and its length.</source>
        <translation>En Clases de trozas, indique el diámetro del extremo menor y el largo de cada clase.</translation>
    </message>
    <message>
        <source>Undo and redo any change</source>
        <translation>Deshacer y rehacer cualquier cambio</translation>
    </message>
    <message>
        <source>Volume and price go by the sold size. The saw cuts the sawn size, which allows for drying and planing.</source>
        <translation>El volumen y el precio van por la medida comercial. La sierra corta la medida aserrada, que tiene holgura para el secado y el cepillado.</translation>
    </message>
    <message>
        <source>What the boards, chips and sawdust fetch, less the cost of the log and of sawing.</source>
        <translation>Lo que se obtiene por tablas, astillas y aserrín, menos el costo de la troza y del aserrado.</translation>
    </message>
    <message>
        <source>Where each board lies in the log.</source>
        <translation>Dónde queda cada tabla en la troza.</translation>
    </message>
    <message>
        <source>Where the first cuts and the cant’s slices lie. One serves many logs.</source>
        <translation>Dónde quedan los primeros cortes y las secciones de la basa. Uno sirve para muchas trozas.</translation>
    </message>
    <message>
        <source>With quantities in the piece table, Order plan tells which logs to saw, and how.</source>
        <translation>Con cantidades en la lista de piezas, el Plan del pedido dice qué trozas aserrar, y cómo.</translation>
    </message>
    <message>
        <source>Wood that is missing at a board&apos;s corner, where the round of the log shows.</source>
        <translation>Falta de madera en la arista de una tabla, donde asoma la redondez de la troza.</translation>
    </message>
</context>
<context>
    <name>ui.window.help</name>
    <message>
        <source>About SawDesk</source>
        <translation>Acerca de SawDesk</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Keeping your work</source>
        <translation>Cómo conservar su trabajo</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Safety copies and the error log are kept in {folder}</source>
        <translation>Las copias de seguridad y el registro de errores están en {folder}</translation>
    </message>
    <message>
        <source>SawDesk guide</source>
        <translation>Guía de SawDesk</translation>
    </message>
    <message>
        <source>SawDesk is free software under the MIT licence. It uses these, each under its own licence:</source>
        <translation>SawDesk es software libre con licencia MIT. Usa estos componentes, cada uno con su licencia:</translation>
    </message>
    <message>
        <source>Sawing methods</source>
        <translation>Métodos de aserrado</translation>
    </message>
    <message>
        <source>Sawing patterns, order plans and operator sheets for the sawmill office.</source>
        <translation>Patrones de corte, planes de pedido y hojas del operador para la oficina del aserradero.</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
</context>
<context>
    <name>ui.window.menus</name>
    <message>
        <source>&amp;About SawDesk</source>
        <translation>&amp;Acerca de SawDesk</translation>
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
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guía</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Import pieces or logs…</source>
        <translation>&amp;Importar piezas o trozas…</translation>
    </message>
    <message>
        <source>&amp;Job and prices…</source>
        <translation>&amp;Trabajo y precios…</translation>
    </message>
    <message>
        <source>&amp;Keep as the start of new jobs…</source>
        <translation>Conser&amp;var como inicio de trabajos nuevos…</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Next log class</source>
        <translation>Clase de trozas &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Previous log class</source>
        <translation>Clase de trozas &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Redo: {edit}</source>
        <translation>&amp;Rehacer: {edit}</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Configuración</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Undo: {edit}</source>
        <translation>&amp;Deshacer: {edit}</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unidad</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como en el sistema</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Change the unit</source>
        <translation>Cambiar la unidad</translation>
    </message>
    <message>
        <source>Choose the &amp;method</source>
        <translation>Elegir el &amp;método</translation>
    </message>
    <message>
        <source>Comma: 2,5</source>
        <translation>Coma: 2,5</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Inches and feet</source>
        <translation>Pulgadas y pies</translation>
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
        <translation>Trabajo nuevo vacío</translation>
    </message>
    <message>
        <source>Next part of the window</source>
        <translation>Parte siguiente de la ventana</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir un &amp;ejemplo</translation>
    </message>
    <message>
        <source>Point: 2.5</source>
        <translation>Punto: 2.5</translation>
    </message>
    <message>
        <source>Previous part of the window</source>
        <translation>Parte anterior de la ventana</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Your own &amp;set-up</source>
        <translation>Su propio &amp;esquema</translation>
    </message>
</context>
<context>
    <name>ui.window.method_chooser</name>
    <message>
        <source>Sawing method</source>
        <translation>Método de aserrado</translation>
    </message>
</context>
<context>
    <name>ui.window.notices</name>
    <message>
        <source>Searching. Log classes done: {done} of {total}</source>
        <translation>Buscando. Clases de trozas listas: {done} de {total}</translation>
    </message>
    <message>
        <source>Stopped. Log classes done: {done} of {total}</source>
        <translation>Detenido. Clases de trozas listas: {done} de {total}</translation>
    </message>
</context>
<context>
    <name>ui.window.toolbar</name>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
</context>
</TS>
