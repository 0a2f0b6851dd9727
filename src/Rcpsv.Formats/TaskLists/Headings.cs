using System.Text.RegularExpressions;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>
/// The headings of one kind of table, in English, Spanish, German, French, Italian, Portuguese, Russian, Japanese, Chinese and
/// Korean. Each field has a line for each rank: a heading counts only where no column has one from an earlier line.
/// </summary>
internal sealed partial class Headings
{
    private const string Names = "name, nombre, nom, nome, название, имя, наименование, 名前, 名称, 이름";

    private readonly Dictionary<string, (Field Field, int Rank)> _glossary;

    private Headings(params (Field Field, string List)[] lines)
    {
        _glossary = Words.Glossary([.. lines.Select((line, rank) => ((line.Field, rank), line.List))]);
        Fields = [.. lines.Select(line => line.Field).Distinct()];
    }

    public static Headings OfTasks { get; } = new(
        (Field.Id, "id, task id, activity id, ид, идентификатор, 标识号, 编号"),
        (Field.Id, "#, no, nr, n°, nº, №, number, task #, task no, task number, code, activity code, key, ref, código, "
            + "codice, 序号, 番号, 번호"),
        (Field.Name, "task name, activity name, nombre de tarea, nombre de la tarea, Vorgangsname, nom de la tâche, "
            + "nome attività, nome da tarefa, название задачи, タスク名, 任务名称, 작업 이름, 작업명"),
        (Field.Name, Names),
        (Field.Name, "task, activity, activities, title, tarea, actividad, Vorgang, Aufgabe, tâche, activité, attività, "
            + "tarefa, atividade, задача, タスク, 任务, 작업"),
        (Field.Name, "description, task description, activity description, descripción, Beschreibung, Bezeichnung, "
            + "descrizione, descrição"),
        (Field.Duration, "duration, duración, Dauer, durée, durata, duração, длительность, продолжительность, 期間, 工期, "
            + "持续时间, 기간"),
        (Field.Duration, "original duration, planned duration, estimated duration, expected duration, task duration, dur"),
        (Field.Duration, "days, working days, work days, weeks, hours, minutes, días, Tage, jours, giorni, дни, 日数, 天数"),
        (Field.Predecessors, "predecessor, immediate predecessor, predecesora, predecesores, antecesores, Vorgänger, "
            + "prédécesseur, predecessori, predecessora, predecessores, antecessores, предшественники, 先行タスク, 前置任务, "
            + "선행 작업"),
        (Field.Predecessors, "dependency, dependencies, depends on, after, preceded by, pred, dependencia, Abhängigkeiten, "
            + "dépendance"),
        (Field.Predecessors, "prerequisite, preceding, preceding activity, preceding task, predecessor id, blocked by, follows"),
        (Field.Successors, "successor, sucesora, sucesores, Nachfolger, successeur, successori, sucessora, последователи, "
            + "後続タスク, 后续任务, 후속 작업"),
        (Field.Resources, "resource name, nombres de los recursos, Ressourcennamen, noms ressources, nomi risorse, "
            + "nomes dos recursos, названия ресурсов, リソース名, 资源名称, 자원 이름"),
        (Field.Resources, "resource, resource demand, uses, recurso, Ressourcen, ressource, risorse, ресурсы, リソース, 资源, "
            + "자원"),
        (Field.Resources, "assigned to, assignee, who, crew"),
        (Field.Resources, "owner, team, responsible, responsable, Verantwortlich, responsável, исполнитель, 担当者, 负责人, "
            + "담당자"),
        (Field.Level, "outline level, nivel de esquema, Gliederungsebene, niveau hiérarchique, livello struttura, "
            + "nível da estrutura de tópicos, уровень структуры, アウトライン レベル, 大纲级别, 개요 수준"),
        (Field.Wbs, "outline number, número de esquema, Gliederungsnummer, n° hiérarchique, numéro hiérarchique, "
            + "numero struttura, número da estrutura de tópicos, номер в структуре, アウトライン番号, 大纲数字, 개요 번호"),
        (Field.Wbs, "WBS, WBS code, outline, EDT, PSP, PSP-Code, EAP, СДР, WBS 番号"),
        (Field.Cost, "total cost, costo total, coste total, Gesamtkosten, coût total, costo totale, custo total"),
        (Field.Cost, "cost, costo, coste, Kosten, coût, custo, затраты, стоимость, コスト, 成本, 费用, 비용"),
        (Field.Cost, "fixed cost, price"),
        (Field.Start, "start, start date, begin, begin date, comienzo, inicio, fecha de inicio, fecha de comienzo, Anfang, "
            + "Beginn, Startdatum, Anfangstermin, début, date de début, inizio, data inizio, data di inizio, data inicial, "
            + "data de início, начало, дата начала, 開始, 開始日, 开始时间, 开始日期, 시작, 시작일, 시작 날짜"),
        (Field.Start, "planned start, scheduled start"),
        (Field.Start, "baseline start"),
        (Field.Finish, "finish, finish date, end, end date, fin, fecha de fin, Ende, Fertig stellen, Enddatum, Endtermin, "
            + "date de fin, fine, data fine, data di fine, término, fim, data final, data de fim, окончание, дата окончания, "
            + "終了, 終了日, 完成时间, 结束日期, 종료일, 완료 날짜"),
        (Field.Finish, "planned finish, planned end, scheduled finish"),
        (Field.Finish, "baseline finish, baseline end"),
        (Field.NotBefore, "not before, start no earlier than, release date, earliest begin"),
        (Field.Deadline, "deadline, due, due date, due by, fecha límite, Stichtag, échéance, scadenza, data limite, "
            + "крайний срок, 期限, 最后期限, 최종 기한"),
        (Field.Complete, "% complete, percent complete, completion, completion %, % done, % completado, % abgeschlossen, "
            + "% achevé, % completamento, % concluída, % завершения, 達成率, 完成百分比, 완료율, 완료"),
        (Field.Complete, "progress, progress %, progreso, Fortschritt, avancement, avanzamento, progresso, прогресс, 進捗, "
            + "进度"),
        (Field.Active, "active, activo, aktiv, actif, attiva, ativo, активная, アクティブ"),
        (Field.Choice, "choice, decision, elección, Auswahl, Entscheidung, choix, scelta, escolha, выбор, 選択, 选择, 선택"),
        (Field.Alternative, "alternative, option, variant, alternativa, opción, variante, opzione, opção, вариант, 選択肢, "
            + "方案, 대안"));

    public static Headings OfResources { get; } = new(
        (Field.Resource, "resource, resource name, recurso, nombre del recurso, Ressource, Ressourcenname, "
            + "nom de la ressource, risorsa, nome risorsa, nome do recurso, ресурс, название ресурса, リソース名, 资源名称, "
            + "자원 이름"),
        (Field.Resource, Names),
        (Field.Capacity, "capacity, max units, capacidad, capacidad máxima, Kapazität, max Einheiten, capacité, capacité max, "
            + "capacità, unità max, capacidade, unidades máximas, unid máximas, макс единиц, 最大単位数, 最大单位, 최대 단위"),
        (Field.Capacity, "availability, availibility, available, units, count, quantity"),
        (Field.Type, "type, tipo, Art, тип, 種類, 类型, 종류"));

    public Field[] Fields { get; }

    /// <summary>Parts a heading such as "Duration (weeks)" or "Duration in weeks" into its two halves.</summary>
    public static (string Subject, string Qualifier) Split(string heading) =>
        Qualified().Match(Words.Narrow(heading)) is { Success: true, Groups: var halves }
            ? (halves[1].Value, halves[2].Value)
            : (heading, "");

    /// <summary>The field of a heading and its rank, of which the least is the best; null if it is not known.</summary>
    public (Field Field, int Rank)? MeaningOf(string heading)
    {
        const int LongestHeading = 80;
        return heading.Length > LongestHeading ? null : Find(heading) ?? Find(Split(heading).Subject);
    }

    private (Field, int)? Find(string heading)
    {
        string word = Words.Fold(heading);
        if (_glossary.TryGetValue(word, out (Field, int) meaning))
            return meaning;
        return word.EndsWith('s') && _glossary.TryGetValue(word[..^1], out meaning) ? meaning : null;
    }

    [GeneratedRegex(
        @"^(.+?)(?:[(\[/,]|\s(?:in|en|em)\s|_(?=[a-zA-Z]+$))(.*)$", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Qualified();
}
