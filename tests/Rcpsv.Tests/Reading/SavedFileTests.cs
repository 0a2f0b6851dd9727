using System.Text;
using Rcpsv.Formats;
using static Rcpsv.Tests.Reading.SampleFiles;

namespace Rcpsv.Tests.Reading;

public class SavedFileTests
{
    private static readonly Encoding[] Unicode =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];

    [Theory]
    [MemberData(nameof(Extensions), MemberType = typeof(SampleFiles))]
    public void A_file_reads_the_same_however_it_was_saved(string extension)
    {
        string text = With(extension);
        Term expected = Read(text, "plan." + extension);
        string[] retyped =
        [
            text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), text.Replace("\n", "\r\r\n"), text.Replace("\n", " \n\t\n"),
            text.Replace(' ', '\t'), text.Replace(' ', '\u00A0'), text.ToUpperInvariant(), text.ToLowerInvariant(),
            text.TrimEnd(), text + "\u001A", "\n\nMy project\n" + text,
        ];

        Assert.All(retyped, variant => Assert.Equal(expected, Read(variant)));
        Assert.All(Unicode, encoding => Assert.Equal(expected, Read([.. encoding.Preamble, .. encoding.GetBytes(text)])));
        Assert.All(Unicode, encoding => Assert.Equal(expected, Read(encoding.GetBytes(text))));
        Assert.Equal(expected, Read([(byte)'#', 0xCF, 0xEB, 0xE0, 0xED, (byte)'\n', .. Encoding.ASCII.GetBytes(text)]));
        Assert.Equal(expected, Read(text, "PLAN." + extension.ToUpperInvariant()));
    }

    [Theory]
    [MemberData(nameof(Extensions), MemberType = typeof(SampleFiles))]
    public void A_file_cut_off_anywhere_is_refused(string extension)
    {
        string text = With(extension);
        for (int length = 0; length <= text.AsSpan().LastIndexOfAnyInRange('0', '9'); length++)
        {
            Refusal(text[..length], "plan." + extension);
            Refusal(text[..length]);
        }
    }

    [Fact]
    public void A_cut_off_file_with_no_telling_name_is_blamed_as_the_likeliest_format() => Assert.Equal(
        "plan.txt, line 6: The file ends short of activity 4 of 4. It may be cut off. "
        + "The file was taken for a Patterson network (.rcp).",
        Refusal(Patterson.Replace("0 0 0 0\n", "")).Message);

    [Fact]
    public void A_file_that_fits_two_formats_needs_its_extension_or_its_format()
    {
        const string Both = "1 3\n1 2 1 3 2 4\n";

        Assert.Contains("reads as a job shop (.jss) and as a flexible job shop (.fjs)", Refusal(Both).Message);
        Assert.Equal(9, Read(Both, "plan.jss").Solve().Makespan);
        Assert.Equal(
            3, ProjectFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Both)), ProjectFormat.FlexibleJobShop).Solve().Makespan);
    }

    [Fact]
    public void Names_in_the_Western_code_page_are_kept()
    {
        Term term = Activity("Tür für Öfen", 2, "Maître");

        Assert.Equal(term, Read(Encoding.Latin1.GetBytes(term.ToString())));
    }

    [Theory]
    [InlineData(new byte[] { 0x28, 0x0A, 0xCF, 0xEB, 0xE0, 0xED }, "line 2: The text is neither")]
    [InlineData(new byte[] { 0x28, 0xC3, 0xBC, 0x20, 0xFC }, "Save the file as UTF-8")]
    [InlineData(new byte[] { 0xFF, 0xFE, 0x31, 0x00, 0x32 }, "not valid utf-16")]
    [InlineData(new byte[] { 0x50, 0x4B, 0x03, 0x04, 0x00, 0x80 }, "not a text file")]
    [InlineData(new byte[] { 0xEF, 0xBB, 0xBF, 0x0A }, "empty")]
    [InlineData(new byte[] { 0x7B, 0x7D }, "not one that Rcpsv reads")]
    public void Bytes_that_are_no_project_are_refused_with_the_cause(byte[] bytes, string cause) =>
        Assert.Contains(cause, Assert.Throws<ProjectFileException>(() => Read(bytes)).Message);

    [Fact]
    public void A_file_past_the_limit_is_refused() =>
        Assert.Contains("limit of 64 MB", Assert.Throws<ProjectFileException>(() => Read(new byte[(64 << 20) + 1])).Message);

    [Fact]
    public void A_terminal_escape_in_a_file_stays_text_in_the_error() =>
        Assert.Contains(@"'\u001B[2J'", Refusal("1 1\n0 \u001B[2J\n", "plan.jss").Message);
}
