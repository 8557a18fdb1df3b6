package app.canopy.api;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.TaskList;
import app.canopy.testing.Script.Reply;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.write.ExportFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ApiTasksIT extends OnTheApi {
    @Test
    void aTaskComesBackAsItWasSentAndAPatchChangesOnlyWhatItNames() {
        Reply added = ada.post(
                        tasks,
                        "{'title':'Rent','notes':'By transfer','dueDate':'2031-01-31','dueTime':'09:00','timeZone':'Europe/Paris',"
                                + "'priority':'high','tags':['#Home','money'],'repeat':'FREQ=MONTHLY','assignee':'ada'}")
                .expect(201);
        String task = "tasks/" + added.text("id");
        assertThat(added.header("Location")).endsWith(task);
        assertThat(ada.get(task).json()).isEqualTo(added.json());
        assertThat(added.json().get("parentId").isNull()).isTrue();

        Reply changed = ada.patch(task, "{'dueTime':'10:30','priority':null,'tags':['money','bank']}")
                .expect(200);
        assertThat(Stream.of("title", "notes", "dueDate", "dueTime", "timeZone", "repeat", "assignee")
                        .map(changed::text))
                .containsExactly("Rent", "By transfer", "2031-01-31", "10:30", "Europe/Paris", "FREQ=MONTHLY", "ada");
        assertThat(changed.json().get("priority").isNull()).isTrue();
        assertThat(changed.json().get("tags").toString()).isEqualTo("[\"bank\",\"money\"]");

        assertThat(ada.patch(task, "{'done':true}").text("dueDate")).isEqualTo("2031-07-31");
        assertThat(ada.patch(task, "{'dueDate':null}").json().get("repeat").isNull())
                .isTrue();
        ada.send("DELETE", task, "", "Accept", "text/plain").expect(204);
        ada.get(task).expect(404);
    }

    @Test
    void quickAddReadsALineAsTheAppDoesAndOpenTabsAreTold() {
        var told = new AtomicInteger();
        Runnable stop = server.services.feed().subscribe(TaskList.topicOf(server.admin), told::incrementAndGet);
        Reply added = ada.post(tasks, "{'quickAdd':'Call Mum 2031-12-24 9am #family','timeZone':'Asia/Tokyo'}")
                .expect(201);
        stop.run();

        assertThat(Stream.of("title", "dueDate", "dueTime", "timeZone").map(added::text))
                .containsExactly("Call Mum", "2031-12-24", "09:00", "Asia/Tokyo");
        assertThat(told).hasValue(1);
    }

    @Test
    void aShoppingListTakesPricesAndAddsUpTheSameItem() {
        String shop = "lists/"
                + ada.post("lists", "{'name':'Shop','currency':'EUR'}")
                        .expect(201)
                        .text("id") + "/tasks";
        String milk =
                ada.post(shop, "{'title':'Milk','unitPrice':129}").expect(201).text("id");

        Reply more = ada.post(shop, "{'quickAdd':'2x milk'}").expect(201);

        assertThat(Stream.of("id", "quantity", "unitPrice", "currency").map(more::text))
                .containsExactly(milk, "3", "129", "EUR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colour    | 'colour':'red'
            title     | 'title':5
            title     | 'title':' '
            title     | 'title':null
            notes     | 'notes':{}
            done      | 'done':'true'
            done      | 'done':1
            dueDate   | 'dueDate':'2031-02-30'
            dueDate   | 'dueDate':'1800-01-01'
            dueTime   | 'dueTime':'09:00'
            dueTime   | 'dueDate':'2031-02-03','dueTime':'24:00'
            timeZone  | 'dueDate':'2031-02-03','dueTime':'09:00','timeZone':'Mars/Base'
            priority  | 'priority':'urgent'
            tags      | 'tags':'home'
            tags      | 'tags':[null]
            tags      | 'tags':['two words']
            repeat    | 'repeat':'FREQ=SECONDLY'
            parentId  | 'parentId':'00000000-0000-0000-0000-000000000000'
            quantity  | 'quantity':1.5
            quantity  | 'quantity':99999999999
            quantity  | 'quantity':0
            unitPrice | 'unitPrice':100
            assignee  | 'assignee':'bob'
            assignee  | 'assignee':'nobody'
            quickAdd  | 'quickAdd':'Milk'
            """)
    void aBadValueIsNamedAndNothingIsSaved(String field, String sent) {
        Reply before = ada.post(tasks, "{'title':'Before'}");
        String body = "{" + (field.equals("title") ? "'notes':'After'," : "'title':'After',") + sent + "}";

        assertThat(ada.post(tasks, body).expect(400).text("field")).isEqualTo(field);
        assertThat(ada.patch("tasks/" + before.text("id"), body).expect(400).text("field"))
                .isEqualTo(field);
        assertThat(ada.get(tasks).json().get("items")).containsExactly(before.json());
    }

    @Test
    void whatIsNotARequestOfTheApiIsAProblemToo() {
        for (String body : List.of("", "[]", "null", "{", "{} {}", "{'title':'a','title':'b'}", "[".repeat(5_000))) {
            ada.post(tasks, body).expect(400);
        }
        ada.post(tasks, "{'title':'" + "a".repeat(Body.MAX_BYTES) + "'}").expect(413);
        ada.send("POST", tasks, "title=a", "Content-Type", "application/x-www-form-urlencoded")
                .expect(415);
        ada.send("POST", "imports", "", "Content-Type", "multipart/form-data; boundary=x")
                .expect(415);
        ada.get("me", "Accept", "text/html").expect(406);
        ada.get("nothing").expect(404);
        ada.get("tasks/not-an-id").expect(404);
        assertThat(ada.send("PUT", "lists", "{}").expect(405).header("Allow")).contains("POST");
        assertThat(ada.get(tasks + "?cursor=x").expect(400).text("field")).isEqualTo("cursor");
        assertThat(ada.get(tasks + "?limit=201").expect(400).text("field")).isEqualTo("limit");
        assertThat(ada.post("lists", "{'name':''}").expect(400).text("field")).isEqualTo("name");
        assertThat(ada.post("lists", "{'name':'Shop','currency':'EURO'}")
                        .expect(400)
                        .text("field"))
                .isEqualTo("currency");
    }

    @Test
    void aProblemHasEveryMember() {
        JsonNode problem = ada.post("lists", "{'name':''}").expect(400).json();

        assertThat(problem.propertyNames())
                .containsExactlyInAnyOrder("type", "title", "status", "detail", "instance", "field", "code");
        assertThat(Stream.of("type", "title", "instance", "field", "code")
                        .map(member -> problem.get(member).asString()))
                .containsExactly("about:blank", "Bad Request", "/api/v1/lists", "name", "listName.empty");
        assertThat(ada.post("lists", "{'':1}").expect(400).json().get("field").asString())
                .isEmpty();
        assertThat(ada.get("tasks/caf%C3%A9%20x").expect(404).text("instance"))
                .isEqualTo("/api/v1/tasks/caf%C3%A9%20x");
    }

    @Test
    void ofSeveralEditsWithOneETagOneWins() {
        Reply added = ada.post(tasks, "{'title':'Paint'}");
        String task = "tasks/" + added.text("id");
        String etag = added.header("ETag");
        ada.get(task, "If-None-Match", etag).expect(304);

        assertThat(IntStream.range(0, 4)
                        .mapToObj(index -> CompletableFuture.supplyAsync(
                                () -> ada.patch(task, "{'title':'Paint " + index + "'}", "If-Match", etag)
                                        .status(),
                                Thread::startVirtualThread))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join))
                .containsExactlyInAnyOrder(200, 412, 412, 412);
        ada.send("DELETE", task, "", "If-Match", etag).expect(412);
        ada.send("DELETE", task, "", "If-Match", ada.get(task).header("ETag")).expect(204);
    }

    @Test
    void pagesEndWithANullCursor() {
        String parent = ada.post(tasks, "{'title':'One'}").text("id");
        ada.post(tasks, "{'title':'Two','done':true}").expect(201);
        ada.post(tasks, "{'title':'Three','parentId':'" + parent + "'}").expect(201);

        Reply first = ada.get(tasks + "?cursor=&limit=2");
        JsonNode last = ada.get(tasks + "?limit=2&cursor=" + first.text("next")).json();

        assertThat(first.json().findValuesAsString("title")).containsExactly("One", "Two");
        assertThat(last.findValuesAsString("parentId")).containsExactly(parent);
        assertThat(last.get("next").isNull()).isTrue();
    }

    @Test
    void aFileIsPreviewedSettledImportedAndExported() {
        String file = "Title,Due date\nPay 100% & more,03/04/2031\n";
        String[] asCurlLabelsIt = {"Content-Type", "application/x-www-form-urlencoded"};
        Reply question = ada.send("POST", "imports?filename=bills.csv", file, asCurlLabelsIt)
                .expect(422);
        assertThat(question.text("field")).isEqualTo("dateOrder");
        assertThat(ada.send("POST", "imports?dryrun=true", file).expect(400).text("field"))
                .isEqualTo("dryrun");

        String settled = "imports?filename=bills.csv&dateOrder=dmy";
        Reply dry =
                ada.send("POST", settled + "&dryRun=true", file, asCurlLabelsIt).expect(200);
        assertThat(dry.text("format")).isEqualTo("csv");
        assertThat(dry.json().findValuesAsString("dueDate")).containsExactly("2031-04-03");
        assertThat(ada.get("exports?format=json").expect(200).response().body()).doesNotContain("Pay 100%");

        JsonNode saved = ada.send("POST", settled, file, asCurlLabelsIt)
                .expect(200)
                .json()
                .get("tasks")
                .get(0);
        assertThat(ada.get("tasks/" + saved.get("id").asString()).json()).isEqualTo(saved);
        for (ExportFormat format : ExportFormat.values()) {
            Reply export = ada.get("exports?format=" + format.id()).expect(200);
            assertThat(export.header("Content-Type")).startsWith(format.mediaType());
            assertThat(export.response().body()).contains("Pay 100");
        }
        assertThat(ada.get("exports?format=xlsx").expect(400).text("field")).isEqualTo("format");
        ada.send("POST", "imports", "a".repeat(ImportFile.MAX_BYTES + 1)).expect(413);
    }
}
