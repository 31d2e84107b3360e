#include "import/wl-header.h"

#include "import/wl-words.h"

#define MAX_HEADER_BYTES 200

/* Headers are compared in lower case, with no accents, spaces or small words, and both with and
 * without their unit. Earlier names are preferred. */
static const struct {
    const char *sure;
    const char *weak;
} names[WL_N_ROLES] = {
    [WL_FIELD_VEHICLE] =
        {"vehicle|vehicleid|vehiclenumber|vehiclename|veiculo|idveiculo|codigoveiculo|"
         "numeroveiculo|vehiculo|idvehiculo|fleetnumber|unitnumber|unitid|busid|busnumber|truckid|"
         "trucknumber|assetid|assetnumber|assetname|equipmentid|equipmentnumber|machineid|prefixo|"
         "numerofrota|numeroeconomico|licenseplate|licenceplate|plate|platenumber|registration|"
         "registrationnumber|reg|regnumber|rego|placa|placaveiculo|matricula|patente|asset|bus|"
         "truck|van|car|onibus|caminhao|carro|viatura|autobus|camion|vin|chassi",
         "unit|equipment|machine|equipamento|equipo|maquina|unidad|frota"},
    [WL_FIELD_GROUP] = {"group|vehiclegroup|grupo|grupoveiculo|grupovehiculo|vehicletype|"
                        "tipoveiculo|tipovehiculo|vehicleclass|vehiclemodel|modeloveiculo",
                        "model|modelo|makemodel"},
    [WL_FIELD_DATE] =
        {"date|data|fecha|servicedate|dateservice|jobdate|repairdate|maintenancedate|eventdate|"
         "failuredate|readingdate|workorderdate|dataservico|datamanutencao|dataleitura|dataos|"
         "fechaservicio|fechamantenimiento|fechalectura|datetime|datahora|fechahora|fechaentrada|"
         "dataentrada|completedat|"
         "completed|completeddate|datecompleted|completiondate|dataconclusao|closeddate|dateclosed|"
         "closedat|"
         "actualfinish|postingdate|startdate|startedat|opendate|dateopened|dataabertura|"
         "invoicedate|timestamp",
         "day|dia|when|month|mes|period|closed|finished|done|performed|serviced|opened|conclusao|"
         "fechamento|encerramento|abertura|emissao|cierre|apertura"},
    [WL_FIELD_ODOMETER] =
        {"odometer|odometerreading|odometervalue|currentodometer|currentodometervalue|odo|"
         "odoreading|hodometro|odometro|hodometroatual|odometroatual|odometroactual|mileage|"
         "currentmileage|quilometragem|quilometragematual|kilometragem|kilometraje|"
         "kilometrajeactual|millaje|kmatual|kmactual|currentkm|currentmiles|kmveiculo|meter|"
         "meterreading|metervalue|currentmeter|primarymeter|reading|currentreading|lastreading|"
         "leitura|leituraatual|lectura|lecturaactual|hubodometer|hourmeter|enginehours|"
         "machinehours|meterhours|counterreading|horimetro|horometro|horasmotor|smu",
         "km|kms|kilometers|kilometres|quilometros|kilometros|miles|milhas|millas|operatinghours"},
    [WL_FIELD_COMPONENT] =
        {"component|componente|componentname|nomecomponente|servicetask|serviceitem|subsystem|"
         "subsistema|majorsystem|partname",
         "system|sistema|part|peca|pieza|repuesto|assembly|conjunto|item|task|tarefa|tarea|service|"
         "servico|servicio|parts|pecas"},
    [WL_FIELD_KIND] =
        {"kind|maintenancetype|typemaintenance|tipomanutencao|tipomantenimiento|"
         "repairpriorityclass|jobtype|worktype|typework|workordertype|ordertype|repairtype|pmtype|"
         "eventtype|tipoos|tipointervencao|tipointervencion|tipoevento|tipotrabajo|event|evento",
         "type|tipo|servicetype|typeservice|tiposervico|tiposervicio|maintenance|"
         "manutencao|mantenimiento|natureza|category|categoria|class|clase|reason|motivo|outcome|"
         "priority|status|state|estado|situacao"},
    [WL_FIELD_AGE] =
        {"age|idade|edad|ageatfailure|componentage|partage|life|lifetime|vida|sincelastservice|"
         "sincelastmaintenance|sincelastrepair|distancesincelastservice|mileagesincelastservice|"
         "timesincelastservice|usesincelastservice|desdeultimamanutencao|desdeultimatroca|"
         "quilometragemdesdeultimamanutencao|tempodesdeultimamanutencao|desdeultimomantenimiento|"
         "desdeultimoservicio|kilometrajedesdeultimomantenimiento|timetofailure|tofailure|"
         "failuretime|ttf|tempoatefalha|atefalha|tiempohastafalla|hastafalla"},
    [WL_FIELD_COUNT] = {"count|contagem|recuento|numberunits|numberinstate",
                        "frequency|frequencia|frecuencia|n|quantity|qty|quantidade|qtd|cantidad"},
    [WL_FIELD_ENTRY] = {"entry|entryage|ageatentry|idadeentrada|edadentrada", "entrada"},
    [WL_FIELD_COST] = {"totalcost|costtotal|custototal|costototal|costetotal|valortotal|"
                       "totalamount|importetotal|montototal|totalprice|grandtotal|total|cost|costs|"
                       "custo|custos|costo|coste|repaircost|servicecost|maintenancecost|jobcost|"
                       "customanutencao|costomantenimiento|expense|despesa|gasto",
                       "valor|amount|importe|monto|price|preco|precio"},
    [WL_FIELD_HOURS] =
        {"downtime|hoursdown|horasparado|horasparada|tempoparado|tempoparada|tiempoparada|"
         "tiempoinactividad|laborhours|labourhours|labortime|labourtime|workhours|hoursworked|"
         "manhours|repairtime|repairhours|servicetime|horastrabalhadas|horastrabalho|horasmaoobra|"
         "temporeparo|temposervico|tempomanutencao|horastrabajo|horasmanoobra|tiemporeparacion",
         "hours|horas|hrs|duration|duracao|duracion|timeh|tempoh|tiempoh|timehours|tempohoras|"
         "tiempohoras|timemin|tempomin|tiempomin"},
    [WL_FIELD_NOTES] = {"notes|note|notas|observacoes|observacao|obs|observaciones|comments|"
                        "comment|comentarios|remarks|description|descricao|descripcion|details"},
    [WL_ROLE_IN_SERVICE] = {"inservice|inservicedate|dateinservice|inservicesince|entradaservico|"
                            "dataentradaservico|inicioperacao|iniciooperacao|entradaservicio|"
                            "puestaservicio|fechapuestaservicio|fechaalta"},
    [WL_ROLE_OUT_OF_SERVICE] = {"outservice|outservicedate|dateoutservice|retired|retireddate|"
                                "dateretired|retirementdate|sold|datesold|solddate|baixa|databaixa|"
                                "saidaservico|baja|fechabaja"},
    [WL_ROLE_FIRST_READING] =
        {"inserviceodometer|inservicemeter|inservicemetervalue|inservicemileage|inservicereading|"
         "odometerinservice|odometeratpurchase|mileageatpurchase|purchaseodometer|purchasemeter|"
         "startodometer|startingodometer|startingmileage|initialodometer|initialmileage|"
         "initialreading|firstreading|kminicial|hodometroinicial|odometroinicial|horimetroinicial|"
         "quilometrageminicial|kilometrajeinicial|lecturainicial"},
    [WL_ROLE_MODEL_YEAR] =
        {"modelyear|year|yearbuilt|yearmanufacture|ano|anofabricacao|anomodelo|anofabricacion"},
    [WL_ROLE_CONDITION] =
        {"condition|newused|neworused|bought|condicao|novousado|condicion|nuevousado"},
    [WL_ROLE_UNIT_PRICE] =
        {"unitprice|unitcost|priceeach|costeach|priceperunit|costperunit|valorunitario|valorunit|"
         "vlrunit|precounitario|custounitario|preciounitario|costounitario|costeunitario"},
    [WL_ROLE_QUANTITY] = {"quantity|qty|quantidade|qtd|qtde|cantidad|cant"},
    [WL_ROLE_METER_UNIT] = {"meterunit|meterunits|odometerunit|odometerunits|distanceunit|ageunit",
                            "unit|units|uom|unidade|unidad|unidademedida|unidadmedida"},
    [WL_ROLE_CURRENCY] = {"currency|currencycode|moeda|moneda|divisa"},
    [WL_ROLE_CONFIRMED] = {"confirmedas"},
    [WL_ROLE_COST_PART] =
        {"partscost|partcost|costparts|partstotal|totalparts|partssubtotal|laborcost|labourcost|"
         "costlabor|costlabour|labortotal|labourtotal|totallabor|totallabour|laborsubtotal|"
         "materialcost|materialscost|custopecas|valorpecas|customaterial|customaoobra|valormaoobra|"
         "valorm|"
         "valorservico|valorservicos|custoservico|costorepuestos|costopiezas|costepiezas|"
         "costomanoobra|costemanoobra",
         "parts|labor|labour|material|materials|pecas|materiais|maoobra|repuestos|piezas|"
         "refacciones|materiales|manoobra"},
    [WL_ROLE_COST_EXTRA] = {"tax|taxes|vat|fees|sublet|subletcost|othercost|othercosts|outsidecost|"
                            "shipping|impostos|frete|terceiros|outroscustos|impuestos|iva"},
};

static const char small_words[] = "of|the|and|de|do|da|dos|das|a|o|e|em|del|el|la|en|y";
static const char thousands[] = "1000|x1000|000|000s|1000s|thousand|thousands|mil|milhares|k";
static const char money_words[] =
    "cost|costs|charge|charges|fee|rate|price|valor|custo|costo|coste|importe";
static const char code_words[] = "center|centre|centro|code|codigo|number|id";
static const char hour_meters[] = "hourmeter|horimetro|horometro|smu";

static const char *spell_out(const char *word)
{
    static const char *const short_forms[][2] = {
        {"no|nr|num|nro", "number"}, {"dt", "data"},     {"vlr|vl", "valor"},
        {"amt", "amount"},           {"veh", "vehicle"}, {"maint", "maintenance"},
        {"manut", "manutencao"},     {"mo", "maoobra"}};
    for (gsize index = 0; index < G_N_ELEMENTS(short_forms); index++) {
        if (wl_words_has(short_forms[index][0], word))
            return short_forms[index][1];
    }
    return word;
}

static bool has_word(char **words, const char *list)
{
    while (*words != NULL && !wl_words_has(list, *words))
        words++;
    return *words != NULL;
}

/* Names are in lower case already, so strstr() can rule most lists out quickly. */
static int find_name(const char *list, const char *name)
{
    return list != NULL && strstr(list, name) != NULL ? wl_words_find(list, name) : -1;
}

static guint find_rank(WlRole role, const char *name)
{
    const int sure = find_name(names[role].sure, name);
    const int weak = find_name(names[role].weak, name);
    return sure >= 0 ? 1 + sure : weak >= 0 ? WL_RANK_WEAK + weak : 0;
}

static bool rank_name(WlHeader *self, const char *name)
{
    for (guint role = 0; role < WL_N_ROLES; role++)
        self->ranks[role] = find_rank(role, name);
    return wl_header_is_known(self);
}

/* The header with its currency, if it has one, taken out into `self`. */
static char *take_currency(WlHeader *self, const char *text)
{
    g_auto(GStrv) pieces = g_strsplit_set(text, " ()[]_,:\n", -1);
    for (char **piece = pieces; *piece != NULL; piece++) {
        const char *currency = wl_measure_find_currency(*piece);
        if (currency != NULL) {
            self->currency = currency;
            **piece = '\0';
        } else if (g_str_equal(*piece, "#")) {
            g_free(*piece);
            *piece = g_strdup("number");
        }
    }
    return g_strjoinv(" ", pieces);
}

/* A unit rules some roles out: "Cost (km)" is not a cost, and "Labour (h)" is a time. */
static void apply_measure(WlHeader *self)
{
    const bool is_time = self->measure->unit == WL_UNIT_HOURS;
    const guint hours = self->ranks[WL_FIELD_HOURS];
    const bool is_labour = self->ranks[WL_ROLE_COST_PART] >= WL_RANK_WEAK;
    for (guint role = 0; role < WL_N_ROLES; role++) {
        if (role != WL_FIELD_ODOMETER && role != WL_FIELD_AGE && role != WL_FIELD_ENTRY &&
            role != WL_ROLE_FIRST_READING && (role != WL_FIELD_DATE || self->measure->factor != 1))
            self->ranks[role] = 0;
    }
    if (is_time)
        self->ranks[WL_FIELD_HOURS] = is_labour ? WL_RANK_WEAK - 1 : hours;
}

WlHeader wl_header_parse(const char *text)
{
    WlHeader self = {.scale = 1};
    if (strlen(text) > MAX_HEADER_BYTES)
        return self;
    g_autofree char *rest = take_currency(&self, text);
    g_auto(GStrv) words = wl_words_split(rest);
    bool has_two_units = false;
    g_autoptr(GString) whole = g_string_new(NULL);
    g_autoptr(GString) bare = g_string_new(NULL);
    for (char **at = words; *at != NULL; at++) {
        const char *word = spell_out(*at);
        const bool leads_to_unit = g_str_equal(word, "in") && at > words &&
                                   (at[1] == NULL || wl_measure_find(at[1]) != NULL);
        if (wl_words_has(small_words, word) || leads_to_unit)
            continue;
        if (wl_words_has(thousands, word)) {
            self.scale = 1000;
            continue;
        }
        const WlMeasure *measure = wl_measure_find(word);
        has_two_units |=
            measure != NULL && self.measure != NULL && measure->unit != self.measure->unit;
        if (measure != NULL)
            self.measure = measure;
        else
            g_string_append(bare, word);
        g_string_append(whole, word);
    }
    if (!rank_name(&self, whole->str))
        rank_name(&self, bare->str);
    if (self.measure == NULL && wl_words_has(hour_meters, whole->str))
        self.measure = wl_measure_get(WL_UNIT_HOURS);
    if (self.measure == NULL && wl_words_has("quilometragem|kilometragem|kilometraje", whole->str))
        self.measure = wl_measure_get(WL_UNIT_KM);
    if (self.measure != NULL)
        apply_measure(&self);
    /* "Odometer (km/mi)" states neither. */
    if (has_two_units && self.ranks[WL_FIELD_ODOMETER] != 0)
        self.measure = NULL;
    self.is_money = has_word(words, money_words) && !has_word(words, code_words);
    self.is_total = self.ranks[WL_FIELD_COST] != 0 && strstr(whole->str, "total") != NULL;
    return self;
}

bool wl_header_is_known(const WlHeader *self)
{
    for (guint role = 0; role < WL_N_ROLES; role++) {
        if (self->ranks[role] != 0)
            return true;
    }
    return false;
}
