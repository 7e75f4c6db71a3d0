namespace PanelSdk;

/// <summary>Reads a serial by a layout of the same length, in which a letter says what each character means.</summary>
internal sealed class SerialReader(string serial, LabelSpec layout)
{
    private const string Digits = "0123456789";

    public LabelResult Read(string? model, string? revision, DateTime lastDay)
    {
        if (FirstWrongCharacter() is { } error)
        {
            return LabelResult.Refused(error);
        }

        var yearDigit = CharacterOf('Y');
        var month = layout.Months.IndexOf(CharacterOf('M')) + 1;
        var day = layout.Days.IndexOf(CharacterOf('D')) + 1;
        var dates = PossibleDates(yearDigit - '0', month, day, lastDay).ToValueList();
        if (dates.Count == 0)
        {
            return LabelResult.Refused(
                $"'{serial}' says day {Numbers.Text(day)} of month {Numbers.Text(month)} in a year that ends with {yearDigit}. "
                    + $"There is no such date from {Numbers.Text(layout.FirstYear)} until today."
            );
        }

        return LabelResult.Decoded(new(model, revision, layout, serial, dates));
    }

    private string? FirstWrongCharacter()
    {
        for (var index = 0; index < serial.Length; index++)
        {
            var (allowed, wanted) = layout.Serial[index] switch
            {
                'Y' => (Digits, "the last digit of the year"),
                'N' => (Digits, "a digit of the running number"),
                'M' => (layout.Months, $"a month, one of {layout.Months}"),
                'D' => (layout.Days, $"a day, one of {layout.Days}"),
                _ => (null, ""),
            };
            if (allowed?.IndexOf(serial[index]) < 0)
            {
                var citation = LimitText.Citation(layout.Section);
                return $"Character {Numbers.Text(index + 1)} of '{serial}', '{serial[index]}', must be {wanted}{citation}.";
            }
        }

        return null;
    }

    private char CharacterOf(char part) => serial[layout.Serial.IndexOf(part)];

    private IEnumerable<DateTime> PossibleDates(int yearDigit, int month, int day, DateTime lastDay)
    {
        for (var year = layout.FirstYear; year <= lastDay.Year; year++)
        {
            if (year % 10 != yearDigit || day > DateTime.DaysInMonth(year, month))
            {
                continue;
            }

            var date = new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Unspecified);
            if (date <= lastDay)
            {
                yield return date;
            }
        }
    }
}
