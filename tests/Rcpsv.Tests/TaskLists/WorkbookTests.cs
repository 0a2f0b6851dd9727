using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Rcpsv.Formats;
using Rcpsv.Formats.Plans;

namespace Rcpsv.Tests.TaskLists;

public class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Fact]
    public void Tasks_and_capacities_are_found_among_the_sheets()
    {
        Plan plan =
            Open(Book(Sheet("Read me"), Sheet("Crew|Max. Units", "Fitter|3"), Sheet("Task|Days|Who", "Dig|1.125|Fitter[2]")));

        Assert.Equal(("Dig 9", "2 of 3 Fitter"), (plan.Work(), plan.Tasks[0].Uses()));
        plan.AssertNoted("'S1': These sheets are not read.");
    }

    [Fact]
    public void A_sheet_can_be_named()
    {
        byte[] book = Book(Sheet("Task|Days", "Old|1"), Sheet("Task|Days", "New|2"));

        Assert.Equal("Old 8", Open(book).Work());
        Assert.Equal("New 16", Workbook.Open(new MemoryStream(book), new() { Sheet = "s2" }).Plan().Work());
        Assert.Contains("The file has 'S1', 'S2'",
            Assert.ThrowsAny<FormatException>(() => Workbook.Open(new MemoryStream(book), new() { Sheet = "S3" })).Message);
    }

    [Fact]
    public void A_merged_cell_holds_for_each_row_and_an_indented_cell_is_under_the_one_above()
    {
        string sheet = Sheet("Task|Days|Choice", "Roof||", "Slate|3|Cover", "Tile|2|", "Paint|1|")
            .Replace("r='A3'", "r='A3' s='1'").Replace("r='A4'", "r='A4' s='1'")
            .Replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='C3:C4'/></mergeCells>");

        Assert.Equal("Roof/Cover/Slate 24; Roof/Cover/Tile 16; Paint 8", Open(Book(sheet)).Work());
    }

    [Fact]
    public void A_formula_is_read_by_its_result_and_refused_without_one()
    {
        string sheet = Sheet("ID|Task|Days|After", "1|Dig|2|", "2|Pour|3|1.0");

        Assert.Equal("1>2", Open(Book(sheet.Replace("<v>1.0</v>", "<f>A2</f><v>1</v>"))).Order());
        Assert.Contains("sheet 'S1', cell D3: The formula's result is not saved",
            Refusal(Book(sheet.Replace("<v>1.0</v>", "<f>A2</f><v/>"))));
    }

    [Theory]
    [InlineData("0", "46447")]
    [InlineData("1", "44985")]
    public void Dates_count_from_the_year_that_the_workbook_names(string from1904, string serial)
    {
        (string Name, string Text)[] parts =
            Parts([Sheet("Task|Days|Start", $"Dig|2|{serial}").Replace("r='C2'", "r='C2' s='2'")]);
        parts[0].Text = parts[0].Text.Replace("<sheets>", $"<workbookPr date1904='{from1904}'/><sheets>");

        Assert.Equal(new DateTime(2027, 3, 1), Open(Zip(parts)).Start);
    }

    [Fact]
    public void Formats_far_from_the_table_are_passed_over_and_values_there_are_refused()
    {
        string sheet =
            Sheet("Task|Days", "Dig|2").Replace("</sheetData>", "<row r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>");

        Assert.Equal("Dig 16", Open(Book(sheet)).Work());
        Assert.Contains("cell XFD1048576: Values reach this far", Refusal(Book(sheet.Replace("s='1'/>", "><v>1</v></c>"))));
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_whatever_it_declares()
    {
        byte[] book = Book(Sheet("Task|Days", "Dig|2").Replace("</sheetData>", new string(' ', 65 << 20) + "</sheetData>"));
        Assert.Equal("tasks.xlsx: The workbook unpacks past the limit of 64 MB.", Refusal(book));

        // The last entry of the directory is the sheet, and its unpacked length stands 24 bytes in.
        BitConverter.GetBytes(1000).CopyTo(book, book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("The workbook is damaged, in 'xl/worksheets/sheet1.xml'", Refusal(book));
    }

    [Fact]
    public void A_DTD_is_never_expanded()
    {
        Assert.Contains(
            "It has a DTD", Refusal(Book("<!DOCTYPE worksheet [<!ENTITY name 'Dig'>]>" + Sheet("Task|Days", "&name;|2"))));
        Assert.Contains("It has a DTD", Refusal(Zip(
        [
            .. Parts([Sheet("Task|Days", "0|2").Replace("r='A2'", "r='A2' t='s'")]),
            ("xl/sharedStrings.xml", $"<!DOCTYPE sst [<!ENTITY name 'Dig'>]><sst xmlns='{Main}'><si><t>&name;</t></si></sst>"),
        ])));
    }

    [Fact]
    public void What_is_no_workbook_is_refused_with_the_cause()
    {
        Assert.Contains("may be cut off", Refusal(Book(Sheet("Task|Days", "Dig|2"))[..^30]));
        Assert.Contains("old .xls workbook", Refusal([0xD0, 0xCF, 0x11, 0xE0]));
        Assert.Contains("not an Excel workbook", Refusal(Zip([("content.xml", "<a/>")])));
        Assert.Contains("sheet 'S1', cell B2: 'soon'", Refusal(Book(Sheet("Task|Days", "Dig|soon"))));
    }

    [Fact]
    public void A_written_workbook_has_names_as_text_and_times_as_dates()
    {
        string[] names = ["=1+1", "2/1", "007", "<b>&", "_x0041_", "a\u0001"];
        Schedule schedule = Seq(names.Select(name => Activity(name, 2, "@Crew"))).Solve().Schedule;
        var stream = new MemoryStream();

        Workbook.Write(schedule, stream, new() { Calendar = new(new(2027, 3, 1), TimeSpan.FromHours(1)) });

        using var archive = new ZipArchive(stream);
        XElement[][] rows =
            [.. XDocument.Load(archive.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants(XName.Get("row", Main))
            .Skip(1).Select(row => row.Elements().ToArray())];
        Assert.Equal(["=1+1", "2/1", "007", "<b>&", "_x005F_x0041_", @"a\u0001"], rows.Select(row => row[0].Value));
        Assert.All(rows, row => Assert.Equal("inlineStr", (string?)row[0].Attribute("t")));
        Assert.Equal(new DateTime(2027, 3, 2, 11, 0, 0).ToOADate(), (double)rows[5][1], precision: 6);
    }

    [Fact]
    public void A_written_schedule_is_itself_a_task_list()
    {
        ProjectDocument document = TaskList.Open("ID,Task,Days,Who,Start\nA,Dig,1.5,Van[50%],2027-03-01\nB,Pour,2,Van,\n");
        var stream = new MemoryStream();

        Workbook.Write(document.Solve().Schedule, stream, document.ChartOptions);

        Assert.Equal(
            ["A Dig 12 0.5 of 1 Van", "B Pour 16 1 of 1 Van"],
            Open(stream.ToArray()).Tasks.Select(
                task => $"{task.Key} {task.Name} {task.Duration.Length.TotalHours} {task.Uses()}").Order());
    }

    private static Plan Open(byte[] book) => Workbook.Open(new MemoryStream(book), name: "tasks.xlsx").Plan();

    private static string Refusal(byte[] book) => Assert.Throws<ProjectFileException>(() => Open(book)).Message;

    private static string Sheet(params string[] rows) =>
        $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows.Select(Row))}</sheetData></worksheet>";

    private static string Row(string cells, int index) =>
        $"<row r='{index + 1}'>"
        + string.Concat(cells.Split('|').Select((text, at) => Cell($"{(char)('A' + at)}{index + 1}", text))) + "</row>";

    private static string Cell(string place, string text) => text.Length == 0 ? ""
        : char.IsDigit(text[0]) ? $"<c r='{place}'><v>{text}</v></c>"
        : $"<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>";

    private static byte[] Book(params string[] sheets) => Zip(Parts(sheets));

    private static (string Name, string Text)[] Parts(string[] sheets) =>
    [
        ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Related}'><sheets>"
            + string.Concat(sheets.Select((_, at) => $"<sheet name='S{at + 1}' sheetId='{at + 1}' r:id='r{at}'/>"))
            + "</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(sheets.Select((_, at) =>
                $"<Relationship Id='r{at}' Type='{Related}/worksheet' Target='worksheets/sheet{at + 1}.xml'/>"))
            + "</Relationships>"),
        ("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/>"
            + "<xf numFmtId='0'><alignment indent='1'/></xf><xf numFmtId='14'/></cellXfs></styleSheet>"),
        .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at + 1}.xml", sheet)),
    ];

    private static byte[] Zip((string Name, string Text)[] parts)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using Stream entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
