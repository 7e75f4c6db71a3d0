using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class SerialLabelTests
{
    private static readonly JumpingClock Clock = new() { Today = new(2026, 6, 1, 0, 0, 0, TimeSpan.Zero) };

    // The days skip I, O and U, so J is the 18th, P the 23rd and Y the 31st.
    [Theory]
    [InlineData("V500HJ1-PE8 Rev. C1 AB1C1XX7CY20042", "V500HJ1-PE8, revision C1, made 2017-12-31, line 2, number 42")]
    [InlineData(
        "v500hj1 \u2013pe8\nrev c1\nab1 c1xx 3AJ 2 0042",
        "V500HJ1-PE8, revision C1, made 2013-10-18 or 2023-10-18, line 2, number 42"
    )]
    [InlineData("V420DK1-KS1 AAAAAAA61P19999", "V420DK1-KS1, made 2016-01-23 or 2026-01-23, line 1, number 9999")]
    [InlineData("V420DK1-KS1 AAAAAAA6C10001", "V420DK1-KS1, made 2016-12-01")]
    [InlineData("V500HJ1-PE8 AAAAAAA02W10001", "V500HJ1-PE8, made 2020-02-29, line 1, number 1")]
    [InlineData("N116BGE - EA2 AAC3AAA9CY20042", "N116BGE-EA2, revision C3, made 2019-12-31, line 2, number 42")]
    [InlineData("N156HGE-LG1 AAC1AAA9CY20042", "N156HGE-LG1, revision C1, made 2019-12-31, number 42")]
    [InlineData("AAAAAAA91110001", "made 2019-01-01, line 1, number 1")]
    [InlineData("V420DK1-KS1 AAAAAAA31110001", "V420DK1-KS1, made 2013-01-01 or 2023-01-01, line 1, number 1")]
    [InlineData("V850DK1-Q02 AAAAAAA31110001", "V850DK1-Q02, made 2023-01-01, line 1, number 1")]
    [InlineData("V500HJ1-PE8 T5AB12CD3456", "V500HJ1-PE8, no date on the panel-id label, line 5")]
    [InlineData(
        "S850DJJ-D02 AAAAAA3CY10001",
        "S850DJJ-D02, made 2023-12-31, line 1, number 1. The length of the module serial is uncertain: 14 or 15 characters."
    )]
    [InlineData(
        "S850DJJ-D02 AAAAAAA3CY10001",
        "S850DJJ-D02, made 2023-12-31, line 1, number 1. The length of the module serial is uncertain: 14 or 15 characters."
    )]
    [InlineData(
        "S850DJJ-D02 AAAAAAA3CY0001",
        "S850DJJ-D02, made 2023-12-31. The length of the carton serial is uncertain: 13 or 14 characters."
    )]
    [InlineData(
        "S850DJJ-D02 AAAAAA24510001",
        "S850DJJ-D02, made 2022-04-05, line 1, number 1. The length of the module serial is uncertain: 14 or 15 characters. "
            + "It also reads as a carton serial: made 2024-05-01."
    )]
    public void A_label_is_decoded(string text, string meaning) =>
        Assert.Equal(meaning, SerialLabel.Decode(text, time: Clock).ToString());

    [Theory]
    [InlineData("V500HJ1-PE8 AAAAAAA3D110001", "Character 9 of 'AAAAAAA3D110001', 'D', must be a month")]
    [InlineData("V500HJ1-PE8 AAAAAAA31O10001", "'O', must be a day")]
    [InlineData("V500HJ1-PE8 AAAAAAAZ1110001", "the last digit of the year")]
    [InlineData("V500HJ1-PE8 AAAAAAA3111000O", "a digit of the running number")]
    [InlineData("V500HJ1-PE8 AAAAAAA32W10001", "day 29 of month 2")]
    [InlineData("V500HJ1-PE8 AAAAAAA34Y10001", "day 31 of month 4")]
    [InlineData("V500HJ1-PE8 AAA3111", "has 7 characters, and one of V500HJ1-PE8 has 15")]
    [InlineData("V650DJ5-QS2 AAAAAAA31110001", "gives no layout")]
    [InlineData("V999XX1-A00 AAAAAAA31110001", "not a built-in one")]
    [InlineData("AAAAAA31110001", "Give the model too")]
    [InlineData("V500HJ1-PE8 X5AB12CD3456", "which starts with 'T'")]
    [InlineData("S850DJJ-D02 AAAAAAA81110001", "no such date from 2021")]
    [InlineData("", "has 0 characters")]
    public void An_impossible_label_says_why(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => SerialLabel.Decode(text, time: Clock)).Message);

    [Fact]
    public void A_users_own_layout_can_hold_the_revision()
    {
        var panel = SpecAssert.Valid(Repository.Read("tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml"));

        Assert.Equal(
            "EVERY-KEY 1, revision B2, made 2024-05-10, line 3, number 7",
            SerialLabel.Decode("XXB245A30007", panel, Clock).ToString()
        );
    }

    [Theory]
    [InlineData("XXB245A30007")]
    [InlineData("B2 XXB245A30007")]
    [InlineData("B2XXB245A30007")]
    public void A_model_that_is_part_of_the_serial_stays_in_it(string text)
    {
        var panel = SpecAssert.Valid(Repository.Read("tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml")) with
        {
            Model = "B2",
        };

        Assert.Equal(
            "B2, revision B2, made 2024-05-10, line 3, number 7",
            SerialLabel.Decode(text, panel, Clock).ToString()
        );
    }

    [Fact]
    public void A_damaged_label_gives_a_result_or_an_error_and_never_a_crash()
    {
        var random = new Random(5);
        Assert.All(
            Enumerable.Range(0, 2000).Select(_ => Mutations.Mutate("V500HJ1-PE8 Rev. C1 AB1C1XX 7 C Y 2 0042", random)),
            text =>
                Assert.Equal(
                    SerialLabel.TryDecode(
                        text,
                        out _,
                        out var error,
                        text.Length % 2 == 0 ? V500HJ1_PE8.Spec : null,
                        Clock
                    ),
                    error is null
                )
        );
    }
}
